#version 330 core

in vec3 position;
in vec3 normal;
in vec2 texCoord;

uniform float spin;
uniform float tilt;

out vec3 facing;
out vec3 toEye;
out vec2 uv;

const float EYE = 4.0;
const float ZOOM = 3.4;

mat2 turn(float angle) {
  return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
}

vec3 place(vec3 p) {
  p.zx = turn(spin) * p.zx;
  p.yz = turn(tilt) * p.yz;
  return p;
}

void main() {
  vec3 p = place(position);
  facing = place(normal);
  toEye = vec3(0.0, 0.0, EYE) - p;
  uv = texCoord;
  gl_Position = vec4(ZOOM * p.xy, -p.z, EYE - p.z);
}

#version 330 core

struct Light {
  vec3 direction;
  vec3 color;
};

uniform Light sun;
uniform sampler2D map;

in vec3 facing;
in vec3 toEye;
in vec2 uv;

out vec4 color;

void main() {
  vec3 n = normalize(facing);
  vec3 view = normalize(toEye);
  vec3 light = normalize(sun.direction);
  vec3 surface = texture(map, uv).rgb;

  float day = max(dot(n, light), 0.0);
  float water = smoothstep(0.05, 0.2, surface.b - surface.r);
  float glint = pow(max(dot(n, normalize(light + view)), 0.0), 70.0);
  float rim = pow(clamp(1.0 - dot(n, view), 0.0, 1.0), 2.5);

  vec3 lit = surface * surface * (0.015 + day * sun.color) + 0.35 * water * glint * sun.color;
  lit += vec3(0.2, 0.45, 1.0) * rim * smoothstep(-0.35, 0.7, dot(n, light));
  color = vec4(sqrt(lit), 1.0);
}

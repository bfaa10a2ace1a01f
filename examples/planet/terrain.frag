#version 330 core
// Draws the planet's map. terrain.jpg is its picture at 768x384.

in vec2 uv;
out vec4 color;

float hash(vec3 cell) {
  uvec3 bits = uvec3(ivec3(cell) + 1000) * uvec3(1597334673u, 3812015801u, 2798796415u);
  return float((bits.x ^ bits.y ^ bits.z) * 1597334673u) / 4294967296.0;
}

float noise(vec3 p) {
  vec3 weight = smoothstep(0.0, 1.0, fract(p));
  float sum = 0.0;
  for (int i = 0; i < 8; i++) {
    vec3 corner = vec3(i & 1, i >> 1 & 1, i >> 2);
    vec3 share = mix(1.0 - weight, weight, corner);
    sum += share.x * share.y * share.z * hash(floor(p) + corner);
  }
  return sum;
}

float layers(vec3 p) {
  float sum = 0.0;
  for (float scale = 1.0; scale < 50.0; scale *= 2.0) {
    sum += noise(p * scale + 3.7 * scale) / (2.0 * scale);
  }
  return sum;
}

void main() {
  vec2 angle = radians(vec2(360.0, 180.0)) * (uv - 0.5);
  vec3 p = vec3(cos(angle.y) * sin(angle.x), sin(angle.y), cos(angle.y) * cos(angle.x));
  float height = layers(2.2 * p) - 0.5;

  vec3 sea = mix(vec3(0.06, 0.17, 0.40), vec3(0.14, 0.50, 0.62), smoothstep(-0.08, 0.01, height));
  vec3 land = mix(vec3(0.80, 0.74, 0.52), vec3(0.25, 0.47, 0.22), smoothstep(0.0, 0.03, height));
  land = mix(land, vec3(0.58, 0.47, 0.33), smoothstep(0.06, 0.2, height));
  vec3 ground = mix(sea, land, smoothstep(-0.002, 0.002, height));
  float ice = smoothstep(0.93, 0.95, abs(p.y) + 0.4 * height);
  float cloud = smoothstep(0.53, 0.72, layers(vec3(2.5, 6.0, 2.5) * p + 9.0));
  color = vec4(mix(ground, vec3(0.96), max(ice, 0.85 * cloud)), 1.0);
}

#version 300 es
// Ridges in the evening haze. A lone fragment shader: it needs no mesh and no values.
precision highp float;

uniform vec2 u_resolution;
uniform float time;

out vec4 color;

const int RIDGES = 7;
const vec2 SUN = vec2(0.22, 0.66);

float ridge(float x, float seed) {
  return 0.050 * sin(2.9 * x + 2.4 * seed)
       + 0.022 * sin(6.7 * x + 5.1 * seed)
       + 0.006 * sin(15.0 * x + 1.7 * seed);
}

vec3 sky(vec2 p, float pixel) {
  vec3 light = mix(vec3(1.00, 0.62, 0.34), vec3(0.78, 0.33, 0.45), smoothstep(0.45, 0.80, p.y));
  light = mix(light, vec3(0.20, 0.17, 0.42), smoothstep(0.68, 1.10, p.y));
  float away = distance(p, SUN);
  light += vec3(1.0, 0.62, 0.25) * 0.55 * exp(-6.0 * away);
  return mix(vec3(1.0, 0.96, 0.82), light, smoothstep(-pixel, pixel, away - 0.075));
}

void main() {
  float pixel = 1.0 / u_resolution.y;
  vec2 p = (gl_FragCoord.xy - vec2(0.5 * u_resolution.x, 0.0)) * pixel;
  vec3 light = sky(p, pixel);

  for (int i = 0; i < RIDGES; i++) {
    float near = float(i) / float(RIDGES - 1);
    float crest = 0.57 - 0.46 * near + (0.6 + 0.7 * near) * ridge(p.x + 0.05 * near * time, float(i));
    float below = crest - p.y;
    vec3 sand = mix(vec3(0.93, 0.45, 0.33), vec3(0.11, 0.05, 0.19), pow(near + 0.02, 0.7));
    vec3 haze = vec3(0.95, 0.50, 0.36) * (1.0 - 0.6 * near);
    sand = mix(sand, haze, 0.45 * smoothstep(0.0, 0.22, below));
    sand += vec3(1.0, 0.6, 0.3) * 0.3 * exp(-70.0 * abs(below) - 2.5 * abs(p.x - SUN.x));
    light = mix(light, sand, smoothstep(-pixel, pixel, below));
  }
  color = vec4(light, 1.0);
}

#version 300 es
// Every driver agrees on this one.
precision highp float;

uniform vec2 u_resolution;

out vec4 color;

void main() {
  color = vec4(gl_FragCoord.xy / u_resolution, 0.5, 1.0);
}

#version 300 es
// GLSL leaves % undefined for a negative operand. Right of the centre, every driver draws
// the same quilt. Left of it the column is negative, and each may do as it likes.
precision highp float;

uniform vec2 u_resolution;
out vec4 color;

const vec3 CLOTH[5] = vec3[](
    vec3(0.13, 0.24, 0.36), vec3(0.16, 0.55, 0.56), vec3(0.95, 0.85, 0.62),
    vec3(0.96, 0.62, 0.33), vec3(0.85, 0.33, 0.29));

void main() {
    vec2 p = (gl_FragCoord.xy - vec2(0.5, 0.0) * u_resolution) / 32.0;
    int column = int(floor(p.x));

    int pick = column % 5; // To mend it: int(mod(floor(p.x), 5.0))
    pick = (pick + 5 + int(p.y) + (fract(p.x) + 0.01 > fract(p.y) ? 0 : 1)) % 5;

    color = vec4(CLOTH[pick], 1.0);
}

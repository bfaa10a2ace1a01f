#version 300 es
// Wraps a tube round a torus knot. Each instance is one ring of 24 * 6 vertices.

uniform float time;
uniform vec2 resolution;
uniform float thickness; // 0.05..0.4
uniform mat3 model;

out vec3 position;
out vec3 normal;
out vec2 uv;

const ivec2 GRID = ivec2(240, 24);
const ivec2 CORNERS[6] = ivec2[](
    ivec2(0, 0), ivec2(1, 0), ivec2(1, 1), ivec2(0, 0), ivec2(1, 1), ivec2(0, 1));
const float TAU = 6.2831853;

vec3 knot(float t) {
    float reach = 1.0 + 0.45 * cos(3.0 * t);
    return vec3(reach * cos(2.0 * t), reach * sin(2.0 * t), 0.5 * sin(3.0 * t));
}

void main() {
    ivec2 corner = ivec2(gl_InstanceID, gl_VertexID / 6) + CORNERS[gl_VertexID % 6];
    uv = vec2(corner) / vec2(GRID);

    float t = uv.x * TAU;
    vec3 tangent = normalize(knot(t + 0.01) - knot(t - 0.01));
    vec3 side = normalize(cross(tangent, vec3(0, 0, 1)));
    vec3 outward = side * cos(uv.y * TAU) + cross(tangent, side) * sin(uv.y * TAU);

    float c = cos(0.4 * time), s = sin(0.4 * time);
    mat3 turn = model * mat3(c, s, 0, -s, c, 0, 0, 0, 1);
    normal = turn * outward;
    position = turn * (knot(t) + thickness * outward) - vec3(0, 0, 6);

    vec2 lens = 3.4 * vec2(resolution.y / resolution.x, 1.0);
    gl_Position = vec4(position.xy * lens, -1.25 * position.z - 2.25, -position.z);
}

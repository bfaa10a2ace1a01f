#version 100
// [config]
// expect_result: fail
// glsl_version: 1.00
// [end config]
// Two components do not fill a vec4.
void main() { gl_Position = vec4(vec2(1.0)); }

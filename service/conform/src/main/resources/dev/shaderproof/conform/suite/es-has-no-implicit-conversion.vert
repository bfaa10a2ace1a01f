#version 300 es
// [config]
// expect_result: fail
// glsl_version: 3.00 es
// [end config]
// An int does not become a float by itself.
void main() { float x = 1; gl_Position = vec4(x); }

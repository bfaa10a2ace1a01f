#version 100
// [config]
// expect_result: fail
// glsl_version: 1.00
// [end config]
// A component cannot be written twice.
void main() { gl_Position.xx = vec2(1.0); }

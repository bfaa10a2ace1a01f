#version 120
// [config]
// expect_result: pass
// glsl_version: 1.20
// [end config]
// From 1.20 on, an int becomes a float by itself.
void main() { float x = 1; gl_Position = vec4(x); }

#version 300 es
// The last two columns must be zero, but Mesa 22.3 gets them wrong as it folds the constant.
precision highp float;

out vec4 color;

void main() {
  mat4x2 m = mat4x2(mat2x4(1, 2, 3, 4, 5, 6, 7, 8));
  color = vec4(m[2], m[3]);
}

#version 300 es
// % is undefined for a negative operand, so llvmpipe's 255 and ANGLE's 223 are both right.
precision highp float;

// Zero, but the compiler cannot know that.
uniform float z;

out vec4 color;

void main() {
  color = vec4(float((int(z) - 7) % 5 + 4) / 8.0);
}

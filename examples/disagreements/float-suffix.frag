#version 100
// GLSL ES 1.00 has no suffix f. ANGLE rejects it, as it must; Mesa lets it pass.

void main() {
  gl_FragColor = vec4(1.0f);
}

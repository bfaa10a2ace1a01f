package dev.shaderproof.glsl.syntax;

/** Leaves a construct that cannot be parsed, for a caller that can recover. Already reported. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SyntaxException() {
    super(null, null, false, false);
  }
}

package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.source.Span;

/** An identifier where it was written. */
public record Name(String text, Span span) {
  @Override
  public String toString() {
    return text;
  }
}

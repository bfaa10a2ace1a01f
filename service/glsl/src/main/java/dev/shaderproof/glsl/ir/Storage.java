package dev.shaderproof.glsl.ir;

import java.util.Locale;

/** Where a variable lives. {@code attribute} and {@code varying} arrive as IN and OUT. */
public enum Storage {
  /** A local or global with no storage qualifier but perhaps {@code const}. */
  PLAIN,
  PARAMETER,
  IN,
  OUT,
  UNIFORM,
  BUFFER,
  SHARED;

  /** Whether it is a stage's input or output. */
  public boolean isInOrOut() {
    return this == IN || this == OUT;
  }

  /** Whether the application supplies its memory. */
  public boolean isUniformOrBuffer() {
    return this == UNIFORM || this == BUFFER;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package dev.shaderproof.glsl.syntax;

import java.util.Locale;

/** The qualifiers that are a single keyword. */
public enum QualifierWord {
  CONST,
  IN,
  OUT,
  INOUT,
  ATTRIBUTE,
  VARYING,
  UNIFORM,
  BUFFER,
  SHARED,
  CENTROID,
  SAMPLE,
  PATCH,
  SMOOTH,
  FLAT,
  NOPERSPECTIVE,
  INVARIANT,
  PRECISE,
  HIGHP,
  MEDIUMP,
  LOWP,
  COHERENT,
  VOLATILE,
  RESTRICT,
  READONLY,
  WRITEONLY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

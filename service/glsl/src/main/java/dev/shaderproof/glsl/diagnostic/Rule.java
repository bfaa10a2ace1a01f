package dev.shaderproof.glsl.diagnostic;

import java.util.Locale;

/** One thing that can be wrong with a shader. Each pass lists its rules in an enum. */
public interface Rule {
  /** The enum constant's name. */
  String name();

  /** The public, stable code: {@code SWIZZLE_OUT_OF_RANGE} is {@code swizzle-out-of-range}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Severity severity();

  /** The message, with {@code {0}} to {@code {9}} for its arguments. Quotes are plain text. */
  String template();
}

package dev.shaderproof.glsl.language;

/** The profile of a version. Desktop versions before 1.40 count as compatibility. */
public enum Profile {
  CORE,
  COMPATIBILITY,
  ES
}

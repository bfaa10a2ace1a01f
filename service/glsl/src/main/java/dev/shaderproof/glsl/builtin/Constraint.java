package dev.shaderproof.glsl.builtin;

/** What a built-in function asks of an argument, beyond its type. */
public enum Constraint {
  NONE,
  /** A constant expression. */
  CONSTANT,
  /** A constant from {@code gl_MinProgramTexelOffset} to {@code gl_MaxProgramTexelOffset}. */
  TEXEL_OFFSET,
  /** A constant from 0 to 3. */
  COMPONENT,
  /** A shader input, or a part of one. */
  INTERPOLANT,
  /** A buffer or shared variable, or a part of one. */
  ATOMIC_MEMORY,
  /** An image with any memory qualifiers. */
  IMAGE_QUERY,
  /** An image that is not {@code writeonly}. */
  IMAGE_READ,
  /** An image that is not {@code readonly}. */
  IMAGE_WRITE,
  /** An image that is neither {@code readonly} nor {@code writeonly}, with a 32-bit format. */
  IMAGE_ATOMIC;

  public boolean needsConstant() {
    return this == CONSTANT || this == TEXEL_OFFSET || this == COMPONENT;
  }
}

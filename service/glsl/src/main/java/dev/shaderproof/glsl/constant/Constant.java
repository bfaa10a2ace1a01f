package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.Type;

/** The immutable value of a constant expression. {@code toString} spells it as a shader would. */
public sealed interface Constant permits NumericConstant, CompositeConstant {
  Type type();

  /** How many elements, fields, columns or components {@link #element} chooses from. */
  int length();

  /** An array's element, a struct's field, a matrix's column or a vector's component. */
  Constant element(int index);
}

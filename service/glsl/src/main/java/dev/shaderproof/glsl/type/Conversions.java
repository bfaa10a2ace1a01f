package dev.shaderproof.glsl.type;

import org.jspecify.annotations.Nullable;

/**
 * Which implicit conversions a shader has. Those to and from the 64-bit types need no level of
 * their own, since a shader that lacks the types cannot ask for them.
 */
public enum Conversions {
  /** None at all, as in GLSL 1.10 and ES. */
  NONE,
  /** Integers become floating-point, and narrow types wide, as from GLSL 1.20. */
  TO_FLOAT,
  /**
   * Also {@code int} becomes {@code uint}, and the best of several overloads wins, as from 4.00.
   */
  ALL;

  /** Whether a value of one type may stand where the other is wanted. A type allows itself. */
  public boolean allows(Type from, Type to) {
    return from == to
        || (from instanceof NumericType source
            && to instanceof NumericType target
            && source.hasShapeOf(target)
            && allows(source.kind(), target.kind()));
  }

  /** The one of two types that the other converts to, or null. */
  public @Nullable Type common(Type a, Type b) {
    if (allows(a, b)) {
      return b;
    }
    return allows(b, a) ? a : null;
  }

  boolean allows(ScalarKind from, ScalarKind to) {
    if (from == to) {
      return true;
    }
    if (this == NONE) {
      return false;
    }
    return switch (to) {
      case BOOL, INT -> false;
      case UINT -> from == ScalarKind.INT && this == ALL;
      case INT64 -> from == ScalarKind.INT;
      case UINT64 -> from.isInteger();
      case FLOAT -> from == ScalarKind.INT || from == ScalarKind.UINT;
      case DOUBLE -> from != ScalarKind.BOOL;
    };
  }
}

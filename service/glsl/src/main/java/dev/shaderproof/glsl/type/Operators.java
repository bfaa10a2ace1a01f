package dev.shaderproof.glsl.type;

import org.jspecify.annotations.Nullable;

/** Which operands each operator takes, and what it yields. Null means that it does not apply. */
public final class Operators {
  /** An operator's use: the operands' types after implicit conversion, and the result's. */
  public record Binary(Type left, Type right, Type result) {}

  private static final Binary LOGICAL = new Binary(Types.BOOL, Types.BOOL, Types.BOOL);

  private Operators() {}

  public static @Nullable Type unary(UnaryOperator operator, Type operand) {
    if (!(operand instanceof NumericType numeric)) {
      return null;
    }
    boolean applies =
        switch (operator) {
          case NOT -> numeric == Types.BOOL;
          case COMPLEMENT -> numeric.kind().isInteger();
          default -> numeric.kind() != ScalarKind.BOOL;
        };
    return applies ? operand : null;
  }

  public static @Nullable Binary binary(
      BinaryOperator operator, Type left, Type right, Conversions conversions) {
    return switch (operator) {
      case AND, XOR, OR -> left == Types.BOOL && right == Types.BOOL ? LOGICAL : null;
      case EQUAL, NOT_EQUAL -> equality(conversions.common(left, right));
      case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL -> {
        Type common = conversions.common(left, right);
        yield common != null && common.isScalar() && common != Types.BOOL
            ? new Binary(common, common, Types.BOOL)
            : null;
      }
      default -> {
        if (left instanceof NumericType a && right instanceof NumericType b) {
          yield operator.isShift() ? shift(a, b) : arithmetic(operator, a, b, conversions);
        }
        yield null;
      }
    };
  }

  /** As {@link #binary}, for {@code target op= value}: the result must have the target's type. */
  public static @Nullable Binary compound(
      BinaryOperator operator, Type target, Type value, Conversions conversions) {
    Binary use = binary(operator, target, value, conversions);
    return use != null && use.result() == target ? use : null;
  }

  /** What the operator takes, as a hint for someone who gave it something else. */
  public static String requirement(UnaryOperator operator) {
    return switch (operator) {
      case NOT -> "'!' takes one 'bool'; for a vector, use not()";
      case COMPLEMENT -> "'~' takes an integer or a vector of integers";
      default -> "'" + operator.symbol() + "' takes a number, a vector of numbers or a matrix";
    };
  }

  /** What the operator takes, as a hint for someone who gave it something else. */
  public static String requirement(BinaryOperator operator) {
    String takes =
        switch (operator) {
          case AND, XOR, OR -> "two 'bool' values; for vectors, use any() or all()";
          case EQUAL, NOT_EQUAL ->
              "two values of one type, with no sampler, image or counter inside";
          case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL ->
              "two numbers of one type; for vectors, use lessThan() and its like";
          case SHIFT_LEFT, SHIFT_RIGHT ->
              "integers: on the right a scalar, or a vector as long as the one on the left";
          case REMAINDER -> "integers of one type; for floating-point values, use mod()";
          case BIT_AND, BIT_XOR, BIT_OR -> "integers of one type, and vectors of one size";
          case MULTIPLY ->
              "numbers of one type, and vectors of one size; with a matrix, the left side needs"
                  + " as many columns as the right has rows";
          case ADD, SUBTRACT, DIVIDE -> "numbers of one type, and vectors or matrices of one size";
        };
    return "'" + operator.symbol() + "' takes " + takes;
  }

  private static @Nullable Binary equality(@Nullable Type common) {
    if (common == null
        || common.isVoid()
        || common.containsOpaque()
        || common.withoutArrays() instanceof SubroutineType
        || (common.withoutArrays() instanceof StructType struct && struct.isBlock())) {
      return null;
    }
    return new Binary(common, common, Types.BOOL);
  }

  private static @Nullable Binary shift(NumericType value, NumericType count) {
    boolean applies =
        value.kind().isInteger()
            && count.kind().isInteger()
            && (count.isScalar() || count.hasShapeOf(value));
    return applies ? new Binary(value, count, value) : null;
  }

  private static @Nullable Binary arithmetic(
      BinaryOperator operator, NumericType left, NumericType right, Conversions conversions) {
    ScalarKind kind = conversions.allows(left.kind(), right.kind()) ? right.kind() : left.kind();
    if (!conversions.allows(right.kind(), kind)
        || kind == ScalarKind.BOOL
        || (operator.isIntegerOnly() && !kind.isInteger())) {
      return null;
    }
    NumericType a = left.withKind(kind);
    NumericType b = right.withKind(kind);
    NumericType result;
    if (a.isScalar() || b.isScalar()) {
      result = a.isScalar() ? b : a;
    } else if (operator == BinaryOperator.MULTIPLY && (a.isMatrix() || b.isMatrix())) {
      result = product(a, b);
    } else {
      result = a == b ? a : null;
    }
    return result == null ? null : new Binary(a, b, result);
  }

  private static @Nullable NumericType product(NumericType left, NumericType right) {
    if (left.length() != right.rows()) {
      return null;
    }
    return left.isVector()
        ? NumericType.vector(left.kind(), right.columns())
        : NumericType.of(left.kind(), right.columns(), left.rows());
  }
}

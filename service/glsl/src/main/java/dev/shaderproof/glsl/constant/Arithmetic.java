package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;

/** The binary operators, one component at a time. */
final class Arithmetic {
  private Arithmetic() {}

  static NumericConstant componentWise(
      BinaryOperator operator, NumericConstant left, NumericConstant right, NumericType result) {
    ScalarKind kind = left.kind();
    long[] cells = new long[result.size()];
    for (int i = 0; i < cells.length; i++) {
      long a = left.cell(i);
      long b = right.cell(i);
      if (result.kind() == ScalarKind.BOOL) {
        cells[i] = compare(operator, kind, a, b) ? 1 : 0;
      } else if (kind.isFloating()) {
        // A double holds enough digits that rounding it again gives the correctly rounded float.
        double exact = floating(operator, Double.longBitsToDouble(a), Double.longBitsToDouble(b));
        cells[i] = Cells.fromDouble(kind, exact);
      } else {
        cells[i] = Cells.fromLong(kind, integer(operator, kind, a, b));
      }
    }
    return new NumericConstant(result, cells);
  }

  /** The operators that yield a boolean. */
  static boolean compare(BinaryOperator operator, ScalarKind kind, long a, long b) {
    int order;
    if (kind.isFloating()) {
      double x = Double.longBitsToDouble(a);
      double y = Double.longBitsToDouble(b);
      if (Double.isNaN(x) || Double.isNaN(y)) {
        return operator == BinaryOperator.NOT_EQUAL;
      }
      order = x == y ? 0 : Double.compare(x, y);
    } else {
      order = kind.isUnsigned() ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }
    return switch (operator) {
      case LESS -> order < 0;
      case GREATER -> order > 0;
      case LESS_EQUAL -> order <= 0;
      case GREATER_EQUAL -> order >= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL, XOR -> order != 0;
      case AND -> (a & b) != 0;
      case OR -> (a | b) != 0;
      default -> throw new IllegalArgumentException(operator + " does not yield a boolean");
    };
  }

  private static double floating(BinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      default -> throw new IllegalArgumentException(operator + " takes no floating-point values");
    };
  }

  private static long integer(BinaryOperator operator, ScalarKind kind, long a, long b) {
    boolean unsigned = kind.isUnsigned();
    long count = b & (kind.bits() - 1);
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? 0 : unsigned ? Long.divideUnsigned(a, b) : a / b;
      case REMAINDER -> b == 0 ? 0 : unsigned ? Long.remainderUnsigned(a, b) : a % b;
      case SHIFT_LEFT -> a << count;
      case SHIFT_RIGHT -> unsigned ? a >>> count : a >> count;
      case BIT_AND -> a & b;
      case BIT_XOR -> a ^ b;
      case BIT_OR -> a | b;
      default -> throw new IllegalArgumentException(operator + " does not yield an integer");
    };
  }
}

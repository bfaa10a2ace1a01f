package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.UnaryOperator;
import java.util.ArrayList;
import java.util.List;

/**
 * Folds operators, conversions, constructors and swizzles. The expression must be well typed. Where
 * GLSL leaves the result undefined, as for a division by zero, some value of the right type comes
 * back.
 */
public final class Folder {
  private Folder() {}

  /** The value with the components of a numeric type of its own shape. */
  public static Constant convert(Constant value, Type type) {
    if (value.type() != type
        && value instanceof NumericConstant numeric
        && type instanceof NumericType target) {
      return flatten(target, List.of(numeric));
    }
    return value;
  }

  /** The value of any unary operator but {@code ++} and {@code --}. */
  public static Constant unary(UnaryOperator operator, Constant operand) {
    NumericConstant value = (NumericConstant) operand;
    ScalarKind kind = value.kind();
    long[] cells = new long[value.size()];
    for (int i = 0; i < cells.length; i++) {
      long cell = value.cell(i);
      cells[i] =
          switch (operator) {
            case PLUS -> cell;
            case NEGATE -> kind.isFloating() ? cell ^ Long.MIN_VALUE : Cells.fromLong(kind, -cell);
            case NOT -> cell ^ 1;
            case COMPLEMENT -> Cells.fromLong(kind, ~cell);
            default -> throw new IllegalArgumentException(operator + " is never constant");
          };
    }
    return new NumericConstant(value.type(), cells);
  }

  /** The value of a binary operator whose operands have been converted already. */
  public static Constant binary(
      BinaryOperator operator, Constant left, Constant right, Type result) {
    if (operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL) {
      boolean equal = new Equality().test(left, right);
      return NumericConstant.ofBool(equal == (operator == BinaryOperator.EQUAL));
    }
    NumericConstant a = (NumericConstant) left;
    NumericConstant b = (NumericConstant) right;
    boolean algebraic =
        operator == BinaryOperator.MULTIPLY
            && a.size() > 1
            && b.size() > 1
            && (a.type().isMatrix() || b.type().isMatrix());
    return algebraic
        ? Algebra.product(a, b, (NumericType) result)
        : Arithmetic.componentWise(operator, a, b, (NumericType) result);
  }

  /** The value of a constructor or an initializer list; an array's type must have its size. */
  public static Constant construct(Type type, List<? extends Constant> arguments) {
    if (type instanceof NumericType numeric) {
      NumericConstant first = (NumericConstant) arguments.get(0);
      if (arguments.size() == 1 && first.size() == 1) {
        return splat(numeric, first);
      }
      return numeric.isMatrix() && first.type().isMatrix() && arguments.size() == 1
          ? resize(numeric, first)
          : flatten(numeric, arguments);
    }
    List<Constant> parts = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Type part =
          type instanceof ArrayType array
              ? array.element()
              : ((StructType) type).fields().get(i).type();
      parts.add(convert(arguments.get(i), part));
    }
    return new CompositeConstant(type, parts);
  }

  /** The chosen components of a scalar or vector, counting {@code x} as 0. */
  public static Constant swizzle(Constant vector, int[] components) {
    NumericConstant value = (NumericConstant) vector;
    long[] cells = new long[components.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = value.cell(components[i]);
    }
    return new NumericConstant(NumericType.vector(value.kind(), cells.length), cells);
  }

  /** Zero, or false, in every component. */
  public static NumericConstant zero(NumericType type) {
    return new NumericConstant(type, new long[type.size()]);
  }

  /** Fills a vector, or a matrix's diagonal, with a scalar. */
  private static NumericConstant splat(NumericType type, NumericConstant scalar) {
    long cell = Cells.convert(scalar.cell(0), scalar.kind(), type.kind());
    long[] cells = new long[type.size()];
    for (int i = 0; i < cells.length; i++) {
      if (!type.isMatrix() || i / type.rows() == i % type.rows()) {
        cells[i] = cell;
      }
    }
    return new NumericConstant(type, cells);
  }

  /** Lays a matrix over the top left of the identity. */
  private static NumericConstant resize(NumericType type, NumericConstant matrix) {
    NumericType from = matrix.type();
    double[] values = new double[type.size()];
    for (int column = 0; column < type.columns(); column++) {
      for (int row = 0; row < type.rows(); row++) {
        boolean given = column < from.columns() && row < from.rows();
        double identity = column == row ? 1 : 0;
        values[column * type.rows() + row] =
            given ? matrix.doubleAt(column * from.rows() + row) : identity;
      }
    }
    return NumericConstant.ofDoubles(type, values);
  }

  /** Takes the arguments' components in order, until the type is full. */
  private static NumericConstant flatten(NumericType type, List<? extends Constant> arguments) {
    long[] cells = new long[type.size()];
    int filled = 0;
    for (Constant argument : arguments) {
      NumericConstant value = (NumericConstant) argument;
      for (int i = 0; i < value.size() && filled < cells.length; i++) {
        cells[filled++] = Cells.convert(value.cell(i), value.kind(), type.kind());
      }
    }
    return new NumericConstant(type, cells);
  }
}

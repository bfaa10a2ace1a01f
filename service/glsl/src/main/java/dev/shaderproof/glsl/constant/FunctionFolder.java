package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Folds calls of built-in functions. */
public final class FunctionFolder {
  private FunctionFolder() {}

  /**
   * The value of a call whose arguments have the types of one overload's parameters, or null if the
   * function has no constant value.
   */
  public static @Nullable Constant call(
      String name, List<? extends Constant> constants, Type returnType) {
    List<NumericConstant> arguments = new ArrayList<>(constants.size());
    for (Constant constant : constants) {
      if (!(constant instanceof NumericConstant numeric)) {
        return null;
      }
      arguments.add(numeric);
    }
    if (arguments.isEmpty() || !(returnType instanceof NumericType result)) {
      return null;
    }
    NumericConstant value = anyKind(name, arguments, result);
    if (value == null) {
      value = Packing.call(name, arguments.get(0), result);
    }
    if (value == null) {
      value =
          arguments.get(0).kind().isFloating()
              ? FloatFunctions.call(name, arguments, result)
              : IntegerFunctions.call(name, arguments, result);
    }
    return value != null ? value : Algebra.call(name, arguments, result);
  }

  /** The functions that only compare and choose, and so work alike on all kinds of component. */
  private static @Nullable NumericConstant anyKind(
      String name, List<NumericConstant> arguments, NumericType result) {
    NumericConstant x = arguments.get(0);
    NumericConstant y = arguments.get(Math.min(1, arguments.size() - 1));
    NumericConstant z = arguments.get(arguments.size() - 1);
    return switch (name) {
      case "lessThan" -> Arithmetic.componentWise(BinaryOperator.LESS, x, y, result);
      case "lessThanEqual" -> Arithmetic.componentWise(BinaryOperator.LESS_EQUAL, x, y, result);
      case "greaterThan" -> Arithmetic.componentWise(BinaryOperator.GREATER, x, y, result);
      case "greaterThanEqual" ->
          Arithmetic.componentWise(BinaryOperator.GREATER_EQUAL, x, y, result);
      case "equal" -> Arithmetic.componentWise(BinaryOperator.EQUAL, x, y, result);
      case "notEqual" -> Arithmetic.componentWise(BinaryOperator.NOT_EQUAL, x, y, result);
      case "matrixCompMult" -> Arithmetic.componentWise(BinaryOperator.MULTIPLY, x, y, result);
      case "not" -> Arithmetic.componentWise(BinaryOperator.XOR, x, NumericConstant.TRUE, result);
      case "any" -> NumericConstant.ofBool(countTrue(x) > 0);
      case "all" -> NumericConstant.ofBool(countTrue(x) == x.size());
      case "min" -> min(x, y);
      case "max" -> max(x, y);
      case "clamp" -> min(max(x, y), z);
      case "min3" -> min(min(x, y), z);
      case "max3" -> max(max(x, y), z);
      case "mid3" -> max(min(x, y), min(max(x, y), z));
      case "mix" -> z.kind() == ScalarKind.BOOL ? select(x, y, z) : null;
      default -> null;
    };
  }

  private static int countTrue(NumericConstant vector) {
    int count = 0;
    for (int i = 0; i < vector.size(); i++) {
      count += vector.booleanAt(i) ? 1 : 0;
    }
    return count;
  }

  private static NumericConstant min(NumericConstant x, NumericConstant y) {
    NumericType flags = x.type().withKind(ScalarKind.BOOL);
    return select(x, y, Arithmetic.componentWise(BinaryOperator.GREATER, x, y, flags));
  }

  private static NumericConstant max(NumericConstant x, NumericConstant y) {
    NumericType flags = x.type().withKind(ScalarKind.BOOL);
    return select(x, y, Arithmetic.componentWise(BinaryOperator.LESS, x, y, flags));
  }

  private static NumericConstant select(
      NumericConstant ifFalse, NumericConstant ifTrue, NumericConstant flags) {
    long[] cells = new long[ifFalse.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (flags.cell(i) != 0 ? ifTrue : ifFalse).cell(i);
    }
    return new NumericConstant(ifFalse.type(), cells);
  }
}

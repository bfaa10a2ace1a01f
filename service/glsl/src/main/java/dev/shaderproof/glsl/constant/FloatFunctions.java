package dev.shaderproof.glsl.constant;

import static dev.shaderproof.glsl.constant.Algebra.round;

import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The component-wise functions of floating-point values. Those that the specification defines by a
 * formula round at each step of it; the rest round once.
 */
final class FloatFunctions {
  private FloatFunctions() {}

  static @Nullable NumericConstant call(
      String name, List<NumericConstant> arguments, NumericType result) {
    ScalarKind kind = arguments.get(0).kind();
    double[] values = new double[result.size()];
    for (int i = 0; i < values.length; i++) {
      double x = component(arguments.get(0), i);
      Double value =
          switch (arguments.size()) {
            case 1 -> unary(name, x);
            case 2 -> binary(name, kind, x, component(arguments.get(1), i));
            default ->
                ternary(
                    name, kind, x, component(arguments.get(1), i), component(arguments.get(2), i));
          };
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return NumericConstant.ofDoubles(result, values);
  }

  /** A scalar argument serves every component. */
  private static double component(NumericConstant argument, int index) {
    return argument.doubleAt(Math.min(index, argument.size() - 1));
  }

  private static @Nullable Double unary(String name, double x) {
    return switch (name) {
      case "radians" -> Math.toRadians(x);
      case "degrees" -> Math.toDegrees(x);
      case "sin" -> StrictMath.sin(x);
      case "cos" -> StrictMath.cos(x);
      case "tan" -> StrictMath.tan(x);
      case "asin" -> StrictMath.asin(x);
      case "acos" -> StrictMath.acos(x);
      case "atan" -> StrictMath.atan(x);
      case "sinh" -> StrictMath.sinh(x);
      case "cosh" -> StrictMath.cosh(x);
      case "tanh" -> StrictMath.tanh(x);
      case "asinh" ->
          Math.copySign(StrictMath.log1p(Math.abs(x) + x * x / (1 + StrictMath.hypot(x, 1))), x);
      case "acosh" -> StrictMath.log(x + Math.sqrt(x * x - 1));
      case "atanh" -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
      case "exp" -> StrictMath.exp(x);
      case "log" -> StrictMath.log(x);
      case "exp2" -> StrictMath.pow(2, x);
      case "log2" -> StrictMath.log(x) / StrictMath.log(2);
      case "sqrt" -> Math.sqrt(x);
      case "inversesqrt" -> 1 / Math.sqrt(x);
      case "abs" -> Math.abs(x);
      case "sign" -> Math.signum(x);
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "trunc", "truncate" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "round", "roundEven" -> Math.rint(x);
      case "fract" -> x - Math.floor(x);
      case "isnan" -> Double.isNaN(x) ? 1.0 : 0.0;
      case "isinf" -> Double.isInfinite(x) ? 1.0 : 0.0;
      case "dFdx", "dFdy", "fwidth" -> 0.0;
      case "dFdxFine", "dFdyFine", "fwidthFine", "dFdxCoarse", "dFdyCoarse", "fwidthCoarse" -> 0.0;
      default -> null;
    };
  }

  private static @Nullable Double binary(String name, ScalarKind kind, double x, double y) {
    return switch (name) {
      case "atan" -> StrictMath.atan2(x, y);
      case "pow" -> StrictMath.pow(x, y);
      case "mod" -> x - round(kind, y * Math.floor(round(kind, x / y)));
      case "step" -> y < x ? 0.0 : 1.0;
      case "ldexp" -> {
        // A result too small to be normal may be flushed to zero, and drivers do so.
        double scaled = Math.scalb(x, (int) y);
        double least = kind == ScalarKind.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        yield Math.abs(scaled) < least ? Math.copySign(0, x) : scaled;
      }
      default -> null;
    };
  }

  private static @Nullable Double ternary(
      String name, ScalarKind kind, double x, double y, double z) {
    return switch (name) {
      case "mix" -> round(kind, x * round(kind, 1 - z)) + round(kind, y * z);
      case "fma" ->
          kind == ScalarKind.FLOAT ? Math.fma((float) x, (float) y, (float) z) : Math.fma(x, y, z);
      case "smoothstep" -> {
        double t = Math.min(Math.max(round(kind, round(kind, z - x) / round(kind, y - x)), 0), 1);
        yield round(kind, t * t) * round(kind, 3 - 2 * t);
      }
      default -> null;
    };
  }
}

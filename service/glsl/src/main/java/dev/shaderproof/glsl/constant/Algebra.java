package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matrix products, and the geometric and matrix functions. */
final class Algebra {
  private Algebra() {}

  /** The linear-algebra product; a vector is a row on the left and a column on the right. */
  static NumericConstant product(NumericConstant left, NumericConstant right, NumericType result) {
    ScalarKind kind = result.kind();
    int inner = right.type().rows();
    int rows = left.size() / inner;
    double[] values = new double[result.size()];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < inner; k++) {
        double term = left.doubleAt(k * rows + i % rows) * right.doubleAt(i / rows * inner + k);
        values[i] = k == 0 ? round(kind, term) : round(kind, values[i] + round(kind, term));
      }
    }
    return NumericConstant.ofDoubles(result, values);
  }

  /** Rounds an intermediate result to the precision of the kind, as a step on a GPU would. */
  static double round(ScalarKind kind, double value) {
    return kind == ScalarKind.FLOAT ? (float) value : value;
  }

  static @Nullable NumericConstant call(
      String name, List<NumericConstant> arguments, NumericType result) {
    NumericConstant x = arguments.get(0);
    NumericConstant y = arguments.get(Math.min(1, arguments.size() - 1));
    NumericConstant z = arguments.get(arguments.size() - 1);
    ScalarKind kind = result.kind();
    double[] values = new double[result.size()];
    for (int i = 0; i < values.length; i++) {
      int column = i / result.rows();
      int row = i % result.rows();
      switch (name) {
        case "dot" -> values[i] = dot(x, y);
        case "length" -> values[i] = distance(x, Folder.zero(x.type()));
        case "distance" -> values[i] = distance(x, y);
        case "normalize" -> values[i] = x.doubleAt(i) / distance(x, Folder.zero(x.type()));
        case "cross" ->
            values[i] =
                round(kind, x.doubleAt((i + 1) % 3) * y.doubleAt((i + 2) % 3))
                    - round(kind, y.doubleAt((i + 1) % 3) * x.doubleAt((i + 2) % 3));
        case "faceforward" -> values[i] = dot(z, y) < 0 ? x.doubleAt(i) : -x.doubleAt(i);
        case "reflect" -> values[i] = x.doubleAt(i) - round(kind, 2 * dot(y, x) * y.doubleAt(i));
        case "refract" -> values[i] = refract(x, y, z.doubleAt(0), i);
        case "outerProduct" -> values[i] = x.doubleAt(row) * y.doubleAt(column);
        case "transpose" -> values[i] = x.doubleAt(row * result.columns() + column);
        case "determinant" -> values[i] = minor(x, 0, 0);
        case "inverse" ->
            values[i] =
                ((row + column) % 2 == 0 ? 1 : -1)
                    * minor(x, 1 << row, 1 << column)
                    / minor(x, 0, 0);
        default -> {
          return null;
        }
      }
    }
    return NumericConstant.ofDoubles(result, values);
  }

  private static double dot(NumericConstant x, NumericConstant y) {
    return product(x, y, x.type().componentType()).doubleAt(0);
  }

  private static double distance(NumericConstant x, NumericConstant y) {
    double sum = 0;
    for (int i = 0; i < x.size(); i++) {
      double difference = x.doubleAt(i) - y.doubleAt(i);
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  private static double refract(
      NumericConstant incident, NumericConstant normal, double eta, int component) {
    double cosine = dot(normal, incident);
    double k = 1 - eta * eta * (1 - cosine * cosine);
    return k < 0
        ? 0
        : eta * incident.doubleAt(component)
            - (eta * cosine + Math.sqrt(k)) * normal.doubleAt(component);
  }

  /** The determinant of a square matrix without the columns and rows in two bit sets. */
  private static double minor(NumericConstant matrix, int struckColumns, int struckRows) {
    int size = matrix.length();
    int column = Integer.numberOfTrailingZeros(~struckColumns);
    if (column == size) {
      return 1;
    }
    double sum = 0;
    int sign = 1;
    for (int row = 0; row < size; row++) {
      if ((struckRows & (1 << row)) == 0) {
        double rest = minor(matrix, struckColumns | (1 << column), struckRows | (1 << row));
        sum += sign * matrix.doubleAt(column * size + row) * rest;
        sign = -sign;
      }
    }
    return sum;
  }
}

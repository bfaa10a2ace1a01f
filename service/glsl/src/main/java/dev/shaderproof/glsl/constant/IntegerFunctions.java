package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.NumericType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The component-wise functions of integers. */
final class IntegerFunctions {
  private IntegerFunctions() {}

  static @Nullable NumericConstant call(
      String name, List<NumericConstant> arguments, NumericType result) {
    long[] values = new long[result.size()];
    for (int i = 0; i < values.length; i++) {
      long x = arguments.get(0).cell(i);
      switch (name) {
        case "abs" -> values[i] = x < 0 ? -x : x;
        case "sign" -> values[i] = Long.signum(x);
        case "bitCount" -> values[i] = Integer.bitCount((int) x);
        case "bitfieldReverse" -> values[i] = Integer.reverse((int) x);
        case "findLSB" -> values[i] = x == 0 ? -1 : Long.numberOfTrailingZeros(x);
        case "findMSB" -> values[i] = 63L - Long.numberOfLeadingZeros(x < 0 ? ~x : x);
        case "bitfieldExtract" -> {
          long bits = arguments.get(2).cell(0);
          long top = (x >> arguments.get(1).cell(0)) << (64 - bits);
          long field = result.kind().isUnsigned() ? top >>> (64 - bits) : top >> (64 - bits);
          values[i] = bits == 0 ? 0 : field;
        }
        case "bitfieldInsert" -> {
          long offset = arguments.get(2).cell(0);
          long mask = ((1L << arguments.get(3).cell(0)) - 1) << offset;
          values[i] = (x & ~mask) | ((arguments.get(1).cell(i) << offset) & mask);
        }
        default -> {
          return null;
        }
      }
    }
    return NumericConstant.ofLongs(result, values);
  }
}

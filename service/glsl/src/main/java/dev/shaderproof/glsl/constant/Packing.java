package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.ScalarKind;
import org.jspecify.annotations.Nullable;

/** The functions that pack, unpack and reinterpret bits. The first component is the lowest. */
final class Packing {
  private static final int HALF_INFINITY = 0x7C00;

  private Packing() {}

  static @Nullable NumericConstant call(String name, NumericConstant x, NumericType result) {
    return switch (name) {
      case "floatBitsToInt", "floatBitsToUint", "intBitsToFloat", "uintBitsToFloat" ->
          reinterpret(x, result);
      case "doubleBitsToInt64", "doubleBitsToUint64", "int64BitsToDouble", "uint64BitsToDouble" ->
          reinterpret(x, result);
      case "packDouble2x32", "packInt2x32", "packUint2x32" ->
          new NumericConstant(result, new long[] {x.cell(1) << 32 | (x.cell(0) & 0xFFFF_FFFFL)});
      case "unpackDouble2x32", "unpackInt2x32", "unpackUint2x32" ->
          NumericConstant.ofLongs(result, x.cell(0), x.cell(0) >>> 32);
      case "packUnorm2x16", "packUnorm4x8" -> packNormalized(x, false, result);
      case "packSnorm2x16", "packSnorm4x8" -> packNormalized(x, true, result);
      case "unpackUnorm2x16", "unpackUnorm4x8" -> unpackNormalized(x.cell(0), false, result);
      case "unpackSnorm2x16", "unpackSnorm4x8" -> unpackNormalized(x.cell(0), true, result);
      case "packHalf2x16" ->
          NumericConstant.ofLongs(result, toHalf(x.doubleAt(1)) << 16 | toHalf(x.doubleAt(0)));
      case "unpackHalf2x16" ->
          NumericConstant.ofDoubles(result, fromHalf(x.cell(0)), fromHalf(x.cell(0) >>> 16));
      default -> null;
    };
  }

  private static NumericConstant reinterpret(NumericConstant x, NumericType result) {
    long[] cells = new long[x.size()];
    for (int i = 0; i < cells.length; i++) {
      if (x.kind() == ScalarKind.FLOAT) {
        cells[i] = Cells.fromLong(result.kind(), Float.floatToRawIntBits((float) x.doubleAt(i)));
      } else if (result.kind() == ScalarKind.FLOAT) {
        cells[i] = Double.doubleToRawLongBits(Float.intBitsToFloat((int) x.cell(i)));
      } else {
        cells[i] = x.cell(i);
      }
    }
    return new NumericConstant(result, cells);
  }

  private static NumericConstant packNormalized(
      NumericConstant x, boolean signed, NumericType result) {
    int bits = 32 / x.size();
    long mask = (1L << bits) - 1;
    float scale = (float) (signed ? mask / 2 : mask);
    long packed = 0;
    for (int i = 0; i < x.size(); i++) {
      float clamped = (float) Math.min(Math.max(x.doubleAt(i), signed ? -1 : 0), 1);
      packed |= ((long) Math.rint(clamped * scale) & mask) << (i * bits);
    }
    return NumericConstant.ofLongs(result, packed);
  }

  private static NumericConstant unpackNormalized(long packed, boolean signed, NumericType result) {
    int bits = 32 / result.size();
    double scale = (double) ((1L << (signed ? bits - 1 : bits)) - 1);
    double[] values = new double[result.size()];
    for (int i = 0; i < values.length; i++) {
      long top = packed << (64 - (i + 1) * bits);
      long field = signed ? top >> (64 - bits) : top >>> (64 - bits);
      values[i] = Math.max((double) field / scale, -1);
    }
    return NumericConstant.ofDoubles(result, values);
  }

  /** The nearest 16-bit float, ties to even. */
  private static long toHalf(double value) {
    long sign = (Double.doubleToRawLongBits(value) >>> 48) & 0x8000;
    if (Double.isNaN(value)) {
      return sign | 0x7E00;
    }
    int exponent = Math.min(Math.max(Math.getExponent(value), -14), 16);
    // The significand keeps its leading one, which carries into the exponent's field.
    double significand = Math.rint(Math.scalb(Math.abs(value), 10 - exponent));
    return sign | (long) Math.min((exponent + 14) * 1024 + significand, HALF_INFINITY);
  }

  private static double fromHalf(long half) {
    int exponent = (int) (half >> 10) & 0x1F;
    int fraction = (int) half & 0x3FF;
    double magnitude;
    if (exponent == 0x1F) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      double significand = exponent == 0 ? fraction : fraction + 1024;
      magnitude = Math.scalb(significand, Math.max(exponent, 1) - 25);
    }
    return (half & 0x8000) == 0 ? magnitude : -magnitude;
  }
}

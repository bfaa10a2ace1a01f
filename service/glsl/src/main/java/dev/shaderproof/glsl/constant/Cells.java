package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.ScalarKind;

/** Conversions of single components, in the form that {@link NumericConstant} stores them. */
final class Cells {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Cells() {}

  static long convert(long cell, ScalarKind from, ScalarKind to) {
    if (from == to) {
      return cell;
    }
    if (from.isFloating()) {
      return fromDouble(to, Double.longBitsToDouble(cell));
    }
    if (from == ScalarKind.UINT64 && cell < 0 && to.isFloating()) {
      // Halve it into the signed range, keeping the lowest bit so that it still rounds right.
      return fromDouble(to, 2 * Double.longBitsToDouble(fromLong(to, (cell >>> 1) | (cell & 1))));
    }
    return fromLong(to, cell);
  }

  static long fromLong(ScalarKind kind, long value) {
    return switch (kind) {
      case BOOL -> value != 0 ? 1 : 0;
      case INT -> (int) value;
      case UINT -> value & 0xFFFF_FFFFL;
      case INT64, UINT64 -> value;
      case FLOAT -> Double.doubleToRawLongBits((float) value);
      case DOUBLE -> Double.doubleToRawLongBits((double) value);
    };
  }

  static long fromDouble(ScalarKind kind, double value) {
    return switch (kind) {
      case BOOL -> value != 0 ? 1 : 0;
      case INT -> (int) value;
      case UINT, INT64 -> fromLong(kind, (long) value);
      case UINT64 ->
          value < TWO_TO_THE_63 ? (long) value : (long) (value - TWO_TO_THE_63) | Long.MIN_VALUE;
      case FLOAT -> Double.doubleToRawLongBits((float) value);
      case DOUBLE -> Double.doubleToRawLongBits(value);
    };
  }

  static String spell(long cell, ScalarKind kind) {
    return switch (kind) {
      case BOOL -> Boolean.toString(cell != 0);
      case INT -> Long.toString(cell);
      case UINT -> cell + "u";
      case INT64 -> cell + "l";
      case UINT64 -> Long.toUnsignedString(cell) + "ul";
      case FLOAT -> Float.toString((float) Double.longBitsToDouble(cell));
      case DOUBLE -> Double.longBitsToDouble(cell) + "lf";
    };
  }
}

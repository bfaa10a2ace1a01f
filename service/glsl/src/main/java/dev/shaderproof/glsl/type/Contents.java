package dev.shaderproof.glsl.type;

/** The bits with which a type records what it holds, so that no question has to walk it. */
final class Contents {
  static final int MATRIX = 1 << 8;
  static final int SAMPLER = 1 << 9;
  static final int IMAGE = 1 << 10;
  static final int ATOMIC_COUNTER = 1 << 11;
  static final int ARRAY = 1 << 12;
  static final int UNSIZED_ARRAY = 1 << 13;
  static final int STRUCT = 1 << 14;
  static final int ERROR = 1 << 15;
  static final int INTEGER =
      of(ScalarKind.INT) | of(ScalarKind.UINT) | of(ScalarKind.INT64) | of(ScalarKind.UINT64);

  private Contents() {}

  static int of(ScalarKind kind) {
    return 1 << kind.ordinal();
  }
}

package dev.shaderproof.glsl.type;

/** What one component of a scalar, vector or matrix holds. */
public enum ScalarKind {
  BOOL("bool", "b"),
  INT("int", "i"),
  UINT("uint", "u"),
  INT64("int64_t", "i64"),
  UINT64("uint64_t", "u64"),
  FLOAT("float", ""),
  DOUBLE("double", "d");

  private final String keyword;
  private final String prefix;

  ScalarKind(String keyword, String prefix) {
    this.keyword = keyword;
    this.prefix = prefix;
  }

  public String keyword() {
    return keyword;
  }

  /** The letters before "vec", "mat", "sampler" and "image" in the names of this kind's types. */
  public String prefix() {
    return prefix;
  }

  public boolean isInteger() {
    return this != BOOL && !isFloating();
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  public boolean isUnsigned() {
    return this == UINT || this == UINT64;
  }

  public int bits() {
    return this == DOUBLE || this == INT64 || this == UINT64 ? 64 : 32;
  }
}

package dev.shaderproof.glsl.type;

/** A precision qualifier, in rising order; {@link #NONE} where there is none. */
public enum Precision {
  NONE(""),
  LOW("lowp"),
  MEDIUM("mediump"),
  HIGH("highp");

  private final String keyword;

  Precision(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }
}

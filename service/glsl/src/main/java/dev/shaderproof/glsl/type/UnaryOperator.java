package dev.shaderproof.glsl.type;

/** The operators with one operand. */
public enum UnaryOperator {
  PLUS("+"),
  NEGATE("-"),
  NOT("!"),
  COMPLEMENT("~"),
  PRE_INCREMENT("++"),
  PRE_DECREMENT("--"),
  POST_INCREMENT("++"),
  POST_DECREMENT("--");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether this changes its operand: {@code ++} and {@code --}. */
  public boolean writes() {
    return symbol.length() == 2;
  }
}

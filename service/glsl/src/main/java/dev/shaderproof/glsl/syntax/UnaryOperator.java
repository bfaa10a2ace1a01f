package dev.shaderproof.glsl.syntax;

/** The prefix and postfix operators. */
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

  /** Whether it writes to its operand. */
  public boolean modifies() {
    return compareTo(PRE_INCREMENT) >= 0;
  }

  @Override
  public String toString() {
    return symbol;
  }
}

package dev.shaderproof.glsl.type;

/** The operators that compute a value from two operands; {@code a += b} uses {@link #ADD}. */
public enum BinaryOperator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  BIT_AND("&"),
  BIT_XOR("^"),
  BIT_OR("|"),
  LESS("<"),
  GREATER(">"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  AND("&&"),
  XOR("^^"),
  OR("||");

  private final String symbol;

  BinaryOperator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  /** Whether this takes integers only: {@code %}, the shifts and the bitwise operators. */
  public boolean isIntegerOnly() {
    return this == REMAINDER || isShift() || this == BIT_AND || this == BIT_XOR || this == BIT_OR;
  }
}

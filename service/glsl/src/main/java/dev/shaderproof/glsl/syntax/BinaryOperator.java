package dev.shaderproof.glsl.syntax;

/** The infix operators, but for assignment and the comma. */
public enum BinaryOperator {
  MULTIPLY("*", 11),
  DIVIDE("/", 11),
  REMAINDER("%", 11),
  ADD("+", 10),
  SUBTRACT("-", 10),
  SHIFT_LEFT("<<", 9),
  SHIFT_RIGHT(">>", 9),
  LESS("<", 8),
  GREATER(">", 8),
  LESS_EQUAL("<=", 8),
  GREATER_EQUAL(">=", 8),
  EQUAL("==", 7),
  NOT_EQUAL("!=", 7),
  BIT_AND("&", 6),
  BIT_XOR("^", 5),
  BIT_OR("|", 4),
  LOGICAL_AND("&&", 3),
  LOGICAL_XOR("^^", 2),
  LOGICAL_OR("||", 1);

  private final String symbol;
  private final int precedence;

  BinaryOperator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** From 1; a higher one binds tighter. */
  public int precedence() {
    return precedence;
  }

  @Override
  public String toString() {
    return symbol;
  }
}

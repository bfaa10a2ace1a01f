package dev.shaderproof.glsl.preprocess;

/** What a token is. The preprocessor sees every word as an identifier; keywords come after it. */
public enum TokenKind {
  IDENTIFIER,
  NUMBER,
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  DOT("."),
  COMMA(","),
  COLON(":"),
  SEMICOLON(";"),
  QUESTION("?"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  PERCENT("%"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  LESS("<"),
  GREATER(">"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  AMPERSAND("&"),
  CARET("^"),
  BAR("|"),
  AND("&&"),
  XOR("^^"),
  OR("||"),
  BANG("!"),
  TILDE("~"),
  INCREMENT("++"),
  DECREMENT("--"),
  ASSIGN("="),
  PLUS_ASSIGN("+="),
  MINUS_ASSIGN("-="),
  STAR_ASSIGN("*="),
  SLASH_ASSIGN("/="),
  PERCENT_ASSIGN("%="),
  SHIFT_LEFT_ASSIGN("<<="),
  SHIFT_RIGHT_ASSIGN(">>="),
  AMPERSAND_ASSIGN("&="),
  CARET_ASSIGN("^="),
  BAR_ASSIGN("|="),
  HASH("#"),
  PASTE("##"),

  /** Text in double quotes, which only {@code #include} and {@code #line} take. */
  STRING,
  /** Characters that GLSL has no use for. */
  OTHER,
  /** The end of the shader, of a directive's line, or of a macro's argument. */
  END,
  /** Follows a macro's replacement: from here on the macro may be expanded again. */
  END_OF_MACRO,

  /** A keyword that names a type. */
  TYPE,
  /** A keyword that is a qualifier by itself. */
  QUALIFIER,
  LAYOUT,
  SUBROUTINE,
  PRECISION,
  STRUCT,
  IF,
  ELSE,
  SWITCH,
  CASE,
  DEFAULT,
  WHILE,
  DO,
  FOR,
  BREAK,
  CONTINUE,
  RETURN,
  DISCARD,
  TRUE,
  FALSE;

  private final String spelling;

  TokenKind() {
    this("");
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** How a punctuator is written; empty for other kinds. */
  public String spelling() {
    return spelling;
  }

  public boolean isKeyword() {
    return compareTo(TYPE) >= 0;
  }
}

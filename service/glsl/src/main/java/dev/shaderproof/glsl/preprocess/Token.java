package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Name;
import org.jspecify.annotations.Nullable;

/** One token. Tokens are linked, so that replacements and lookahead need no other buffer. */
public final class Token {
  /** The first token of its line. */
  static final int STARTS_LINE = 1;

  /** Has white space or a comment before it on its line. */
  static final int SPACED = 2;

  /** A macro's name that was met within its own replacement, and so is never expanded. */
  static final int FROZEN = 4;

  private static final int REPORTED = 8;
  private static final int CHARACTERS_PER_WEIGHT = 24;

  TokenKind kind;
  final Word word;
  final int start;
  final int end;
  int flags;
  @Nullable Token next;

  Token(TokenKind kind, Word word, int start, int end, int flags) {
    this.kind = kind;
    this.word = word;
    this.start = start;
    this.end = end;
    this.flags = flags;
  }

  public TokenKind kind() {
    return kind;
  }

  /** The token as written. Equal words of one shader are the same object. */
  public String text() {
    return word == Word.NONE ? kind.spelling() : word.text;
  }

  public Span span() {
    return new Span(start, end);
  }

  /** Its text and its span. */
  public Name name() {
    return new Name(text(), span());
  }

  /** The stretch from this token to a later one. */
  public Span through(Token last) {
    return new Span(start, last.end);
  }

  /** Whether it is a name here, but a keyword in another version. */
  public boolean isKeywordElsewhere() {
    return kind == TokenKind.IDENTIFIER && word.reserved != null && word.settledFor != null;
  }

  /** Whether it came from the body of a macro. */
  public boolean isFromMacro() {
    return start < 0;
  }

  public boolean startsLine() {
    return has(STARTS_LINE);
  }

  /** Whether it stands in the first column. */
  public boolean isFlushLeft() {
    return (flags & (STARTS_LINE | SPACED)) == STARTS_LINE;
  }

  /** Whether an error has been reported here, so that another would only echo it. */
  public boolean isReported() {
    return has(REPORTED);
  }

  public void markReported() {
    flags |= REPORTED;
  }

  /** What a copy counts as towards the limit on expansion: a long token takes long to read. */
  int weight() {
    return 1 + word.text.length() / CHARACTERS_PER_WEIGHT;
  }

  /** Cuts the chain here, so that what has been parsed does not keep later tokens in memory. */
  public void unlink() {
    next = null;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean is(String identifier) {
    return kind == TokenKind.IDENTIFIER && word.text.equals(identifier);
  }

  Token copy() {
    return new Token(kind, word, start, end, flags & ~STARTS_LINE);
  }

  Token copyAt(int position) {
    return new Token(kind, word, position, position, flags & ~STARTS_LINE);
  }

  /** How a message names it. */
  @Override
  public String toString() {
    return kind == TokenKind.END ? "the end of the line" : "'" + text() + "'";
  }
}

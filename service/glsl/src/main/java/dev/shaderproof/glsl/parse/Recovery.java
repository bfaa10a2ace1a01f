package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import java.util.ArrayList;
import java.util.List;

/** Finds where parsing can go on after an error, so that the error is reported once. */
final class Recovery {
  private final Cursor cursor;

  Recovery(Cursor cursor) {
    this.cursor = cursor;
  }

  /**
   * Passes over the rest of the statement or declaration that starts at a token. It ends at its
   * semicolon, after its own braces, or before the brace that closes the enclosing block.
   */
  Declaration.Invalid skipStatement(Token first, SyntaxException error) {
    return skipStatement(first, first, error);
  }

  /**
   * The same, where all before {@code unsettled} is known to be balanced and to declare nothing.
   */
  Declaration.Invalid skipStatement(Token first, Token unsettled, SyntaxException error) {
    int braces = 0;
    int parens = 0;
    for (Token token = unsettled; token != cursor.token; token = cursor.after(token)) {
      braces += change(token, TokenKind.LEFT_BRACE, TokenKind.RIGHT_BRACE);
      parens += change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
    }
    while (!cursor.at(TokenKind.END) && !(cursor.at(TokenKind.RIGHT_BRACE) && braces <= 0)) {
      Token token = cursor.take();
      braces += change(token, TokenKind.LEFT_BRACE, TokenKind.RIGHT_BRACE);
      parens += change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
      if (braces <= 0 && ends(first, token, parens) && !cursor.at(TokenKind.ELSE)) {
        break;
      }
    }
    return invalid(unsettled, error);
  }

  private boolean ends(Token first, Token token, int openParens) {
    if (token.kind() == TokenKind.SEMICOLON) {
      return openParens <= 0 || (first.kind() != TokenKind.FOR && cursor.token.startsLine());
    }
    if (token.kind() != TokenKind.RIGHT_BRACE || cursor.at(TokenKind.SEMICOLON)) {
      return false;
    }
    boolean declaratorFollows = cursor.at(TokenKind.IDENTIFIER) || cursor.at(TokenKind.COMMA);
    return first.kind() != TokenKind.DO && (cursor.token.startsLine() || !declaratorFollows);
  }

  /** After a brace too many, the rest of a function lies outside it: passes over all of that. */
  Declaration.Invalid skipIndented(Token first) {
    while (!cursor.at(TokenKind.END)
        && (cursor.at(TokenKind.RIGHT_BRACE)
            || (cursor.token.startsLine() && !cursor.token.isFlushLeft()))) {
      if (!cursor.accept(TokenKind.RIGHT_BRACE)) {
        skipStatement(cursor.token, new SyntaxException());
      }
    }
    return invalid(first, new SyntaxException());
  }

  /**
   * Passes over the rest of the parentheses that open at a token. If they are never closed, it
   * stops before a brace, or returns false at a semicolon too many.
   *
   * @param semicolons how many belong in them
   */
  boolean skipParentheses(Token open, int semicolons) {
    int parens = 0;
    int spare = semicolons;
    for (Token token = open; token != cursor.token; token = cursor.after(token)) {
      parens += change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
      spare -= token.kind() == TokenKind.SEMICOLON ? 1 : 0;
    }
    while (parens > 0 && !cursor.at(TokenKind.LEFT_BRACE)) {
      if ((cursor.at(TokenKind.SEMICOLON) && --spare < 0)
          || cursor.at(TokenKind.RIGHT_BRACE)
          || cursor.at(TokenKind.END)) {
        return false;
      }
      parens += change(cursor.take(), TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
    }
    return true;
  }

  /** Stands for all from a token to the last one taken. */
  Declaration.Invalid invalid(Token first, SyntaxException error) {
    if (cursor.at(TokenKind.END)) {
      cursor.token.markReported();
    }
    List<Name> names = new ArrayList<>();
    for (Token token = first; token != cursor.token; token = cursor.after(token)) {
      if (token.kind() == TokenKind.IDENTIFIER) {
        names.add(new Name(token.text(), token.span()));
      }
    }
    return new Declaration.Invalid(
        names, error.fragments(), error.variables(), cursor.since(first));
  }

  static int change(Token token, TokenKind open, TokenKind close) {
    return token.kind() == open ? 1 : token.kind() == close ? -1 : 0;
  }
}

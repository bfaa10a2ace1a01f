package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.language.Keyword;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import org.jspecify.annotations.Nullable;

/** Explains the syntax errors that come from habits of other languages and other versions. */
final class Slips {
  private Slips() {}

  static @Nullable String hint(Token previous, Token found, Language language) {
    TokenKind kind = found.kind();
    if (kind.isKeyword() && previous.kind() == TokenKind.TYPE) {
      return kind == TokenKind.QUALIFIER
          ? "a keyword cannot be a name, and a qualifier goes before the type"
          : "a keyword cannot be a name";
    }
    if (kind == TokenKind.RIGHT_PAREN && previous.kind() == TokenKind.TYPE) {
      return "GLSL has no casts; convert with '" + previous.text() + "(value)'";
    }
    if ((kind == TokenKind.AMPERSAND || kind == TokenKind.STAR)
        && previous.kind() == TokenKind.TYPE) {
      return "GLSL has no pointers or references; a parameter can be 'out' or 'inout'";
    }
    if (kind == TokenKind.RIGHT_PAREN && previous.kind() == TokenKind.COMMA) {
      return "remove the last ','";
    }
    if (kind == TokenKind.STRING) {
      return "GLSL has no strings";
    }
    if (kind == TokenKind.HASH) {
      return "a directive must start its line, and a macro cannot make a string with '#'";
    }
    Keyword keyword =
        previous.kind() == TokenKind.IDENTIFIER ? Keyword.find(previous.text()) : null;
    String way = keyword == null ? null : keyword.hint(language);
    return way == null ? null : previous + " is no keyword in " + language.version() + ": " + way;
  }
}

package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.diagnostic.Mend;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Keyword;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Tells keywords from names, by the version and extensions in force, and reports reserved words.
 */
final class Keywords {

  private static final int MAX_NAME_LENGTH = 1024;

  /** The keywords of all versions. Never changed once it is made. */
  static final WordTable SPELLINGS = spellings();

  private final Diagnostics diagnostics;

  Keywords(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  private static WordTable spellings() {
    WordTable table = new WordTable(null);
    for (Keyword keyword : Keyword.all()) {
      // As the literal, which later comparisons then find to be the same object.
      table.add(keyword.word().intern(), keyword);
    }
    return table;
  }

  /**
   * Gives an identifier its final kind. A reserved word is reported once, and then taken as what it
   * seems meant to be: a name after a type, and otherwise the keyword that other versions have.
   */
  void classify(Token token, Language language, TokenKind previous) {
    Word word = token.word;
    if (word.settledFor != language) {
      word.kind = settle(token, language, previous);
      word.settledFor = language;
    }
    token.kind = word.kind;
    if (word.reported) {
      token.markReported();
    }
  }

  private TokenKind settle(Token token, Language language, TokenKind previous) {
    Word.Reserved reserved = token.word.reserved;
    Keyword.Status status = reserved == null ? null : reserved.keyword().status(language);
    if (reserved == null || status == Keyword.Status.IDENTIFIER) {
      checkName(token, language);
      return TokenKind.IDENTIFIER;
    }
    if (status == Keyword.Status.KEYWORD) {
      return reserved.meaning();
    }
    boolean named =
        previous == TokenKind.TYPE
            || previous == TokenKind.STRUCT
            || previous == TokenKind.IDENTIFIER;
    reportReserved(token, reserved.keyword(), language, named);
    return named ? TokenKind.IDENTIFIER : reserved.meaning();
  }

  private void reportReserved(Token token, Keyword keyword, Language language, boolean named) {
    if (!token.word.reported) {
      token.word.reported = true;
      diagnostics
          .report(PreprocessRule.RESERVED_WORD, token.span(), token.text(), language.version())
          .hint(named ? "choose another name" : keyword.hint(language))
          .hint(named ? null : substitute(token.text()))
          .mend(named ? null : Mend.enabling(keyword.keyword().missingExtension(language)));
    }
  }

  private static @Nullable String substitute(String word) {
    return switch (word) {
      case "attribute" -> "write 'in'";
      case "varying" -> "write 'out' in the vertex shader, and 'in' in the fragment shader";
      case "static", "inline" -> "leave it out";
      case "unsigned" -> "write 'uint'";
      case "long", "short" -> "write 'int'";
      case "half", "fixed" -> "write 'float', with a precision such as 'mediump'";
      default -> null;
    };
  }

  private void checkName(Token token, Language language) {
    String name = token.text();
    boolean webGl = language.isWebGl();
    if (name.length() > MAX_NAME_LENGTH
        && (webGl || !language.allows(Feature.NAMES_OF_ANY_LENGTH))) {
      diagnostics.report(
          PreprocessRule.IDENTIFIER_TOO_LONG, token.span(), MAX_NAME_LENGTH, name.length());
    } else if (webGl && (name.startsWith("webgl_") || name.startsWith("_webgl_"))) {
      diagnostics
          .report(PreprocessRule.RESERVED_WORD, token.span(), name, "WebGL")
          .hint("no name may start with 'webgl_' or '_webgl_'");
    }
  }

  /** The kind of keyword that a word is in the versions that have it. */
  static TokenKind meaning(String word) {
    return switch (word) {
      case "const",
          "in",
          "out",
          "inout",
          "attribute",
          "varying",
          "uniform",
          "buffer",
          "shared",
          "centroid",
          "sample",
          "patch",
          "smooth",
          "flat",
          "noperspective",
          "invariant",
          "precise",
          "highp",
          "mediump",
          "lowp",
          "coherent",
          "volatile",
          "restrict",
          "readonly",
          "writeonly" ->
          TokenKind.QUALIFIER;
      case "layout" -> TokenKind.LAYOUT;
      case "subroutine" -> TokenKind.SUBROUTINE;
      case "precision" -> TokenKind.PRECISION;
      case "struct" -> TokenKind.STRUCT;
      case "if" -> TokenKind.IF;
      case "else" -> TokenKind.ELSE;
      case "switch" -> TokenKind.SWITCH;
      case "case" -> TokenKind.CASE;
      case "default" -> TokenKind.DEFAULT;
      case "while" -> TokenKind.WHILE;
      case "do" -> TokenKind.DO;
      case "for" -> TokenKind.FOR;
      case "break" -> TokenKind.BREAK;
      case "continue" -> TokenKind.CONTINUE;
      case "return" -> TokenKind.RETURN;
      case "discard" -> TokenKind.DISCARD;
      case "true" -> TokenKind.TRUE;
      case "false" -> TokenKind.FALSE;
      default -> Types.byKeyword(word) == null ? TokenKind.IDENTIFIER : TokenKind.TYPE;
    };
  }
}

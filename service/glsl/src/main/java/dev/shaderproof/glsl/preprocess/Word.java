package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.language.Keyword;
import dev.shaderproof.glsl.language.Language;
import org.jspecify.annotations.Nullable;

/** A spelling, held once in a shader, with what it currently means. */
final class Word {
  /** Stands for the spelling of a punctuator, which its kind tells. Never changed. */
  static final Word NONE = new Word("", 0, null);

  /** A keyword, and the kind of token that it makes in the versions that have it. */
  record Reserved(Keyword keyword, TokenKind meaning) {}

  final String text;
  final long key;

  /** Null unless it is a keyword in some version. */
  final @Nullable Reserved reserved;

  @Nullable Macro macro;

  /** Whether it looks like a predefined macro, and nobody has yet asked if it is one. */
  boolean mayBePredefined;

  /** The kind of token that it makes, if that has been settled for {@link #settledFor}. */
  TokenKind kind = TokenKind.IDENTIFIER;

  @Nullable Language settledFor;

  /** Whether an error has been reported for it; one is enough. */
  boolean reported;

  Word(String text, long key, @Nullable Reserved reserved) {
    this.text = text;
    this.key = key;
    this.reserved = reserved;
    this.mayBePredefined = reserved == null && (text.startsWith("GL_") || text.startsWith("__"));
  }
}

package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.language.Language;
import org.jspecify.annotations.Nullable;

/** A spelling, held once in a shader, with what it currently means. */
final class Word {
  /** Stands for the spelling of a punctuator, which its kind tells. Never changed. */
  static final Word NONE = new Word("", 0);

  final String text;
  final int hash;
  @Nullable Macro macro;

  /** Whether it looks like a predefined macro, and nobody has yet asked if it is one. */
  boolean mayBePredefined;

  /** The kind of token that it makes, if that has been settled for {@link #settledFor}. */
  TokenKind kind = TokenKind.IDENTIFIER;

  @Nullable Language settledFor;

  /** Whether it is a keyword in any version. Known once it has been settled. */
  boolean keywordSomewhere;

  /** Whether an error has been reported for it; one is enough. */
  boolean reported;

  Word(String text, int hash) {
    this.text = text;
    this.hash = hash;
    this.mayBePredefined = text.startsWith("GL_") || text.startsWith("__");
  }
}

package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.diagnostic.LimitExceededException;
import dev.shaderproof.glsl.language.Extension;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.SourceFile;
import dev.shaderproof.glsl.source.SourcePart;
import dev.shaderproof.glsl.source.Span;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns one shader into the tokens that its parser reads, as they are asked for. */
public final class Preprocessor {
  private final WordTable words = new WordTable();
  private final Word unsigned = words.intern("unsigned");
  private final Diagnostics diagnostics;
  private final Transcript transcript;
  private final FileStack files;
  private final VersionFinder versionFinder;
  private final Extensions extensions;
  private final Directives directives;
  private final Keywords keywords;
  private TokenKind previous = TokenKind.END;
  private boolean inLayout;
  private int braces;

  /** Reads as far as the version. */
  public Preprocessor(
      Stage stage, List<SourcePart> parts, Environment environment, Diagnostics diagnostics) {
    this(stage, parts, environment, diagnostics, Transcript.NONE);
  }

  /** The same, noting in a transcript what the tokens will not show. */
  public Preprocessor(
      Stage stage,
      List<SourcePart> parts,
      Environment environment,
      Diagnostics diagnostics,
      Transcript transcript) {
    this.transcript = transcript;
    this.diagnostics = diagnostics;
    files = new FileStack(parts, environment, words, diagnostics, transcript);
    versionFinder = new VersionFinder(environment, words, diagnostics, transcript);
    Language language = Language.of(stage, versionFinder.find(files.parts));
    extensions =
        new Extensions(environment.webGl ? language.inWebGl() : language, environment, diagnostics);
    directives = new Directives(files, extensions, words, environment, diagnostics, transcript);
    keywords = new Keywords(diagnostics);
  }

  /** Whether an identifier stands anywhere in a text, outside comments. */
  public static boolean mentions(String text, String identifier) {
    String source = new SourceFile("", text).text();
    if (!source.contains(identifier)) {
      return false;
    }
    Lexer lexer = new Lexer(source, 1, new WordTable());
    Token token = lexer.next();
    while (token.kind != TokenKind.END && !token.is(identifier)) {
      token = lexer.next();
    }
    return token.kind != TokenKind.END;
  }

  /** The first token. Call it once; {@link #after} gives the rest. */
  public Token first() {
    files.charge();
    return read();
  }

  /** The token that follows one of this shader's. END follows itself. */
  public Token after(Token token) {
    Token next = token.next;
    if (next == null) {
      next = token.kind == TokenKind.END ? token : read();
      token.next = next;
    }
    return next;
  }

  /** Makes an identifier the keyword that it is in other versions. */
  public static void promoteToKeyword(Token token) {
    token.kind = Keywords.meaning(token.text());
  }

  /** The language in force at the last token read. */
  public Language language() {
    return extensions.language();
  }

  /** Whether the user's own text has defined a macro so far. */
  public boolean definesMacros() {
    return directives.macros.isAnyWritten();
  }

  /** Whether neither the shader nor its job gave a version. */
  public boolean isVersionGuessed() {
    return versionFinder.isGuessed();
  }

  public Transcript transcript() {
    return transcript;
  }

  /** The first unmodelled extension that the shader enables, or none. */
  public Span firstUnmodelledExtension() {
    return extensions.firstUnmodelled();
  }

  /** Whether part of the shader's text could not be had, so that the rest cannot be judged. */
  public boolean isIncludeMissing() {
    return files.isIncludeMissing();
  }

  public @Nullable Span invariantAll() {
    return directives.invariantAll();
  }

  /** Reads a whole shader, and writes it out for a driver. */
  public static DriverSource toDriverSource(
      Stage stage, List<SourcePart> parts, Environment environment) {
    return new Preprocessor(stage, parts, environment, Diagnostics.discarding(environment.limits))
        .toDriverSource();
  }

  private DriverSource toDriverSource() {
    try {
      files.charge();
      Token token = directives.expander.next();
      while (token.kind != TokenKind.END) {
        token = directives.expander.next();
      }
    } catch (LimitExceededException exceeded) {
      // What lies beyond goes to the driver as it is.
      diagnostics.report(exceeded);
    }
    return new DriverSourceWriter(
            language(), directives.macros.isLineMacroUsed(), directives.macros.isFileMacroUsed())
        .write(files, versionFinder);
  }

  private Token read() {
    Token token = directives.expander.next();
    while (token.kind == TokenKind.OTHER) {
      reportCharacter(token);
      token = directives.expander.next();
      token.markReported();
    }
    if (token.word == unsigned && extensions.language().isEnabled(Extension.EXT_GPU_SHADER4)) {
      token = unsignedInt(token);
    }
    // The identifiers of a layout may be any word at all, such as "shared" or "packed".
    boolean layoutId =
        inLayout && (previous == TokenKind.LEFT_PAREN || previous == TokenKind.COMMA);
    if (token.kind == TokenKind.IDENTIFIER && !(layoutId && isLayoutWord(token))) {
      keywords.classify(token, extensions.language(), previous);
    }
    if (token.kind == TokenKind.LEFT_BRACE && braces++ == 0) {
      directives.inFunction = previous == TokenKind.RIGHT_PAREN;
    } else if (token.kind == TokenKind.RIGHT_BRACE && --braces == 0) {
      directives.inFunction = false;
    }
    transcript.yielded(token);
    previous = token.kind;
    inLayout = token.kind == TokenKind.LAYOUT || (inLayout && token.kind != TokenKind.SEMICOLON);
    return token;
  }

  /** GL_EXT_gpu_shader4 spells {@code uint} as two words. */
  private Token unsignedInt(Token first) {
    Token second = directives.expander.next();
    if (second.is("int")) {
      return new Token(
          TokenKind.IDENTIFIER, words.intern("uint"), first.start, second.end, first.flags);
    }
    directives.expander.unread(second);
    return first;
  }

  private static boolean isLayoutWord(Token token) {
    return token.is("shared") || token.is("packed") || token.is("row_major");
  }

  private void reportCharacter(Token token) {
    if (token.word.reported) {
      return;
    }
    token.word.reported = true;
    int character = token.text().codePointAt(0);
    String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    String number = "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    boolean visible = character > ' ' && character < 0x7F;
    diagnostics
        .report(
            PreprocessRule.INVALID_CHARACTER,
            token.span(),
            visible ? token : "the character " + number)
        .hint(characterHint(character));
  }

  private static @Nullable String characterHint(int character) {
    if (character == '\\') {
      return "to continue a line, a backslash must be its very last character";
    }
    if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
      return "it is invisible, and often comes with text copied from a web page; retype the space";
    }
    return character >= 0x80 ? "code may only hold ASCII" : null;
  }
}

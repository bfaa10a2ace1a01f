package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.source.SplicedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts one text into tokens. It judges nothing, since the text may lie in a skipped group. */
public final class Lexer {
  private static final boolean[] WORD_PART = new boolean[128];

  /** The punctuators that begin no longer token, by their character. */
  private static final @Nullable TokenKind[] LONE = new TokenKind[128];

  static {
    for (TokenKind kind :
        List.of(
            TokenKind.LEFT_PAREN,
            TokenKind.RIGHT_PAREN,
            TokenKind.LEFT_BRACKET,
            TokenKind.RIGHT_BRACKET,
            TokenKind.LEFT_BRACE,
            TokenKind.RIGHT_BRACE,
            TokenKind.COMMA,
            TokenKind.COLON,
            TokenKind.SEMICOLON,
            TokenKind.QUESTION,
            TokenKind.TILDE)) {
      LONE[kind.spelling().charAt(0)] = kind;
    }
    for (char c = 0; c < WORD_PART.length; c++) {
      WORD_PART[c] = isLetter(c) || isDigit(c);
    }
  }

  private final SplicedText text;
  private final int length;

  /** The text, and after it two zeros, so that looking ahead needs no check. */
  private final char[] chars;

  private final int base;
  private final WordTable words;
  private int index;
  private int flags = Token.STARTS_LINE;
  private Span openComment = Span.NONE;

  /** Reads a text by itself. A token's span is then its offsets plus one. */
  public Lexer(String source) {
    this(source, 1, new WordTable());
  }

  /** Reads text whose first character has the position {@code base}. */
  Lexer(String source, int base, WordTable words) {
    this.text = new SplicedText(source);
    this.length = text.joined.length();
    this.chars = new char[length + 2];
    text.joined.getChars(0, length, chars, 0);
    this.base = base;
    this.words = words;
  }

  /** The next token, or END at the end of the text. */
  public Token next() {
    return scan(false);
  }

  /** The next token of this line, or END, again and again, at its end. */
  public Token nextOnLine() {
    return scan(true);
  }

  /** Passes over all before the next line that starts with {@code #}, and makes no tokens of it. */
  void skipToDirective() {
    char[] in = chars;
    int at = index;
    int state = flags;
    while (at < length) {
      char c = in[at];
      if (c > '/') {
        state = 0;
        at++;
      } else if (isBlank(c)) {
        state |= Token.SPACED;
        at++;
      } else if (c == '\n') {
        state = Token.STARTS_LINE;
        at++;
      } else if (c == '/' && (in[at + 1] == '/' || in[at + 1] == '*')) {
        state |= Token.SPACED;
        at = in[at + 1] == '/' ? endOfLine(at) : endOfBlockComment(at);
      } else if (c == '#' && (state & Token.STARTS_LINE) != 0) {
        break;
      } else {
        state = 0;
        at = c == '"' ? endOfString(at) : at + 1;
      }
    }
    index = at;
    flags = state;
  }

  /** The offset in the file up to which it has been read. */
  int offset() {
    return text.offset(index);
  }

  /** The start of a comment that ran to the end of the text, or none. */
  Span openComment() {
    return openComment;
  }

  /** The first backslash that continues a line, or none. */
  Span firstContinuation() {
    int position = text.isSpliced() ? base + text.firstSplice() : 0;
    return position == 0 ? Span.NONE : new Span(position, position + 1);
  }

  void rewind() {
    index = 0;
    flags = Token.STARTS_LINE;
  }

  /**
   * The name that starts with the token just read: in quotes, in angle brackets, or a bare path.
   */
  public @Nullable String fileName(Token first) {
    if (first.kind == TokenKind.STRING) {
      return first.text().substring(1, first.text().length() - 1);
    }
    return first.kind == TokenKind.LESS ? angledName() : barePath(index - first.text().length());
  }

  /** As bundlers take it, perhaps with a semicolon. It must have a dot or a slash. */
  private @Nullable String barePath(int start) {
    int end = start;
    while (isWordPart(chars[end]) || "./-".indexOf(chars[end]) >= 0) {
      end++;
    }
    String path = new String(chars, start, end - start);
    if (path.indexOf('.') < 0 && path.indexOf('/') < 0) {
      return null;
    }
    index = chars[end] == ';' ? end + 1 : end;
    return path;
  }

  private @Nullable String angledName() {
    for (int end = index; end < length && chars[end] != '\n'; end++) {
      if (chars[end] == '>') {
        String name = new String(chars, index, end - index);
        index = end + 1;
        return name;
      }
    }
    return null;
  }

  private Token scan(boolean withinLine) {
    char[] in = chars;
    int at = index;
    while (true) {
      char c = in[at];
      if (c == ' ') {
        flags |= Token.SPACED;
        do {
          c = in[++at];
        } while (c == ' ');
      }
      TokenKind lone = c < LONE.length ? LONE[c] : null;
      if (lone != null) {
        return token(lone, Word.NONE, at, at + 1);
      } else if (isLetter(c)) {
        return identifier(at);
      } else if (isBlank(c)) {
        flags |= Token.SPACED;
        at++;
      } else if (c == '\n' && !withinLine) {
        flags = Token.STARTS_LINE;
        at++;
      } else if (c == '/' && (in[at + 1] == '/' || in[at + 1] == '*')) {
        flags |= Token.SPACED;
        at = in[at + 1] == '/' ? endOfLine(at) : endOfBlockComment(at);
      } else if (isDigit(c) || (c == '.' && isDigit(in[at + 1]))) {
        return spelt(TokenKind.NUMBER, at, endOfNumber(at));
      } else if (c == '\n' || at >= length) {
        index = at;
        int position = base + text.offset(at);
        return new Token(TokenKind.END, Word.NONE, position, position, flags);
      } else {
        TokenKind kind = punctuator(c, in[at + 1], at);
        return kind == TokenKind.OTHER
            ? other(at)
            : token(kind, Word.NONE, at, at + kind.spelling().length());
      }
    }
  }

  private int endOfLine(int at) {
    int end = text.joined.indexOf('\n', at);
    return end < 0 ? length : end;
  }

  private int endOfBlockComment(int start) {
    int close = text.joined.indexOf("*/", start + 2);
    if (close >= 0) {
      return close + 2;
    }
    int position = base + text.offset(start);
    openComment = new Span(position, position + 2);
    return length;
  }

  private Token identifier(int start) {
    char[] in = chars;
    long key = 0;
    int end = start;
    for (char c = in[end]; isWordPart(c); c = in[++end]) {
      key = WordTable.pack(key, c);
    }
    return token(TokenKind.IDENTIFIER, words.intern(in, start, end, key), start, end);
  }

  /**
   * Takes any suffix along, so that {@code 1e} and {@code 2x} are wrong numbers, not two tokens.
   */
  private int endOfNumber(int start) {
    int at = endOfDigits(start);
    if (chars[at] == '.') {
      at = endOfDigits(at + 1);
    }
    if ((chars[at] == 'e' || chars[at] == 'E')
        && (chars[at + 1] == '+' || chars[at + 1] == '-')
        && isDigit(chars[at + 2])) {
      at += 2;
    }
    while (isWordPart(chars[at])) {
      at++;
    }
    return at;
  }

  private int endOfDigits(int at) {
    while (isDigit(chars[at])) {
      at++;
    }
    return at;
  }

  private TokenKind punctuator(char c, char second, int at) {
    boolean doubled = second == c;
    boolean assigns = second == '=';
    return switch (c) {
      case '.' -> TokenKind.DOT;
      case '#' -> doubled ? TokenKind.PASTE : TokenKind.HASH;
      case '=' -> assigns ? TokenKind.EQUAL : TokenKind.ASSIGN;
      case '!' -> assigns ? TokenKind.NOT_EQUAL : TokenKind.BANG;
      case '*' -> assigns ? TokenKind.STAR_ASSIGN : TokenKind.STAR;
      case '/' -> assigns ? TokenKind.SLASH_ASSIGN : TokenKind.SLASH;
      case '%' -> assigns ? TokenKind.PERCENT_ASSIGN : TokenKind.PERCENT;
      case '+' -> doubled ? TokenKind.INCREMENT : assigns ? TokenKind.PLUS_ASSIGN : TokenKind.PLUS;
      case '-' ->
          doubled ? TokenKind.DECREMENT : assigns ? TokenKind.MINUS_ASSIGN : TokenKind.MINUS;
      case '&' ->
          doubled ? TokenKind.AND : assigns ? TokenKind.AMPERSAND_ASSIGN : TokenKind.AMPERSAND;
      case '^' -> doubled ? TokenKind.XOR : assigns ? TokenKind.CARET_ASSIGN : TokenKind.CARET;
      case '|' -> doubled ? TokenKind.OR : assigns ? TokenKind.BAR_ASSIGN : TokenKind.BAR;
      case '<' -> {
        if (doubled) {
          yield chars[at + 2] == '=' ? TokenKind.SHIFT_LEFT_ASSIGN : TokenKind.SHIFT_LEFT;
        }
        yield assigns ? TokenKind.LESS_EQUAL : TokenKind.LESS;
      }
      case '>' -> {
        if (doubled) {
          yield chars[at + 2] == '=' ? TokenKind.SHIFT_RIGHT_ASSIGN : TokenKind.SHIFT_RIGHT;
        }
        yield assigns ? TokenKind.GREATER_EQUAL : TokenKind.GREATER;
      }
      default -> TokenKind.OTHER;
    };
  }

  /** A string, or a run of foreign characters, so that a word in another script is one error. */
  private Token other(int start) {
    if (chars[start] == '"') {
      int end = endOfString(start);
      return spelt(end > start + 1 ? TokenKind.STRING : TokenKind.OTHER, start, end);
    }
    int end = start + 1;
    while (chars[start] >= WORD_PART.length && chars[end] >= WORD_PART.length) {
      end++;
    }
    return spelt(TokenKind.OTHER, start, end);
  }

  /** A quote that its line does not close stands alone. */
  private int endOfString(int start) {
    int end = start + 1;
    while (end < length && chars[end] != '"' && chars[end] != '\n') {
      end++;
    }
    return chars[end] == '"' ? end + 1 : start + 1;
  }

  private Token spelt(TokenKind kind, int start, int end) {
    return token(kind, words.intern(chars, start, end), start, end);
  }

  private Token token(TokenKind kind, Word word, int start, int end) {
    index = end;
    if (text.isSpliced()) {
      start = text.offset(start);
      end = text.offset(end - 1) + 1;
    }
    Token token = new Token(kind, word, base + start, base + end, flags);
    flags = 0;
    return token;
  }

  static boolean isWordPart(char c) {
    return c < WORD_PART.length && WORD_PART[c];
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
  }

  private static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26 || c == '_';
  }

  private static boolean isDigit(char c) {
    return (char) (c - '0') < 10;
  }
}

package dev.shaderproof.glsl.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named text. Lines end at LF, CRLF or a lone CR, and a leading byte-order mark is no part of it.
 */
public final class SourceFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String BYTE_ORDER_MARK_READ_AS_LATIN_1 = "\u00EF\u00BB\u00BF";

  private final String name;
  private final String text;
  private final boolean hadByteOrderMark;
  private int @Nullable [] lineStarts;

  public SourceFile(String name, String text) {
    int skipped = 0;
    if (text.startsWith(BYTE_ORDER_MARK)) {
      skipped = BYTE_ORDER_MARK.length();
    } else if (text.startsWith(BYTE_ORDER_MARK_READ_AS_LATIN_1)) {
      skipped = BYTE_ORDER_MARK_READ_AS_LATIN_1.length();
    }
    this.name = name;
    this.text = text.substring(skipped);
    this.hadByteOrderMark = skipped > 0;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public boolean hadByteOrderMark() {
    return hadByteOrderMark;
  }

  /** The line, from 1, that holds the character at an offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The place of the characters from {@code start} up to {@code end}. */
  public Place place(int start, int end) {
    int line = lineAt(start);
    int endLine = lineAt(end);
    return new Place(name, line, columnAt(line, start), endLine, columnAt(endLine, end));
  }

  private int columnAt(int line, int offset) {
    return text.codePointCount(lineStarts()[line - 1], offset) + 1;
  }

  /** Built on first use, because a clean shader never needs it. */
  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      lineStarts = Arrays.copyOf(starts, count);
    }
    return lineStarts;
  }
}

package dev.shaderproof.glsl.preprocess;

import java.util.Arrays;

/** A file's characters with continued lines joined, and the way back to offsets in the file. */
final class SplicedText {
  private static final int[] NO_SPLICES = {};

  /** The characters, and after them two zeros, so that a lexer can look ahead unchecked. */
  final char[] chars;

  final int length;

  /** Where, in {@link #chars}, a backslash and a newline were taken out; in order. */
  private int[] splices = NO_SPLICES;

  private int spliceCount;

  SplicedText(String text) {
    chars = new char[text.length() + 2];
    int copied = 0;
    int from = 0;
    for (int at = text.indexOf("\\\n"); at >= 0; at = text.indexOf("\\\n", from)) {
      text.getChars(from, at, chars, copied);
      copied += at - from;
      from = at + 2;
      if (spliceCount == splices.length) {
        splices = Arrays.copyOf(splices, spliceCount * 2 + 8);
      }
      splices[spliceCount++] = copied;
    }
    text.getChars(from, text.length(), chars, copied);
    length = copied + text.length() - from;
  }

  boolean isSpliced() {
    return spliceCount > 0;
  }

  /** The offset in the file of the character at an index. */
  int offset(int index) {
    int low = 0;
    int high = spliceCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (splices[middle] <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return index + 2 * low;
  }

  /** The offset in the file of the first backslash that continues a line. */
  int firstSplice() {
    return splices[0];
  }
}

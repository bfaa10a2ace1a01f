package dev.shaderproof.glsl.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named text, as its author meant it: with LF at the end of each line, and without what an editor
 * or a wrong decoding added. No line or column moves.
 */
public final class SourceFile {
  private static final String[] BYTE_ORDER_MARKS = {"\uFEFF", "\u00EF\u00BB\u00BF"};
  private static final String SAVE_AS_UTF_8 = "save it as UTF-8 without a byte-order mark";
  private static final char END_OF_FILE_MARK = 0x1A;
  private static final char UNDECODABLE = '\uFFFD';
  private static final char FIRST_JAPANESE = '\u3000';

  /** Something that was put right, which a driver given the file as it is would trip over. */
  public record Repair(int offset, String problem, String remedy) {}

  private final String name;
  private final String text;
  private final int linesBefore;
  private final int columnsBefore;
  private final List<Repair> repairs = new ArrayList<>(0);
  private int @Nullable [] lineStarts;

  public SourceFile(String name, String saved) {
    this(SourcePart.user(name, saved));
  }

  public SourceFile(SourcePart part) {
    this.name = part.name();
    this.linesBefore = part.line() - 1;
    this.columnsBefore = part.column() - 1;
    String decoded = withoutMarks(fromUtf16(part.text()));
    if (decoded.indexOf('\r') >= 0) {
      decoded = decoded.replace("\r\n", "\n").replace('\r', '\n');
    }
    this.text = withoutFalseContinuations(decoded);
  }

  /** UTF-16 that was read a byte at a time has a zero beside every ASCII character. */
  private String fromUtf16(String saved) {
    int start = saved.length() > 1 && saved.charAt(0) >= 0xFE && saved.charAt(1) >= 0xFE ? 2 : 0;
    if (saved.length() < start + 4) {
      return saved;
    }
    int high = saved.charAt(start) == 0 ? 0 : 1;
    if (saved.charAt(start + high) != 0
        || saved.charAt(start + high + 2) != 0
        || saved.charAt(start + 1 - high) == 0) {
      return saved;
    }
    repairs.add(new Repair(0, "the file is in UTF-16", SAVE_AS_UTF_8));
    StringBuilder decoded = new StringBuilder();
    for (int i = start; i + 1 < saved.length(); i += 2) {
      decoded.append((char) (saved.charAt(i + high) << 8 | saved.charAt(i + 1 - high)));
    }
    return decoded.toString();
  }

  private String withoutMarks(String saved) {
    int start = 0;
    for (String mark : BYTE_ORDER_MARKS) {
      if (saved.startsWith(mark)) {
        start = mark.length();
        repairs.add(new Repair(0, "the file starts with a byte-order mark", SAVE_AS_UTF_8));
      }
    }
    int end = saved.length();
    while (end > start && saved.charAt(end - 1) == 0) {
      end--;
    }
    if (end > start && saved.charAt(end - 1) == END_OF_FILE_MARK) {
      end--;
      repairs.add(new Repair(0, "the file ends with a Ctrl-Z", "remove its last character"));
    }
    String text = saved.substring(start, end);
    if (text.indexOf(0) < 0) {
      return text;
    }
    repairs.add(
        new Repair(0, "the file holds a zero byte", "remove it: a driver stops reading there"));
    return text.replace('\0', UNDECODABLE);
  }

  /**
   * The second byte of some Shift-JIS characters is that of a backslash. At the end of a comment
   * that was not decoded as Shift-JIS, it would swallow the next line.
   */
  private String withoutFalseContinuations(String saved) {
    StringBuilder repaired = null;
    for (int at = continuation(saved, 1); at >= 0; at = continuation(saved, at + 2)) {
      char lead = saved.charAt(at - 1);
      if (lead == UNDECODABLE || (lead >= 0x80 && lead < FIRST_JAPANESE)) {
        if (repaired == null) {
          repaired = new StringBuilder(saved);
          String problem = "a two-byte character ends this line with the byte of a backslash";
          repairs.add(new Repair(at, problem, SAVE_AS_UTF_8));
        }
        repaired.setCharAt(at, ' ');
      }
    }
    return repaired == null ? saved : repaired.toString();
  }

  /** The first backslash at the end of a line, from an offset on, or -1. */
  public static int continuation(String text, int from) {
    int at = text.indexOf('\\', from);
    while (at >= 0 && !text.startsWith("\n", at + 1)) {
      at = text.indexOf('\\', at + 1);
    }
    return at;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public List<Repair> repairs() {
    return repairs;
  }

  /** How many lines of the named file come before this text, if it is a section of it. */
  public int linesBefore() {
    return linesBefore;
  }

  /** The line of this text, from 1, that holds the character at an offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The place of the characters from {@code start} up to {@code end}. */
  public Place place(int start, int end) {
    int line = lineAt(start);
    int[] starts = lineStarts();
    int endLine =
        end >= start && (line == starts.length || end < starts[line]) ? line : lineAt(end);
    return new Place(
        name,
        line + linesBefore,
        columnAt(line, start),
        endLine + linesBefore,
        columnAt(endLine, end));
  }

  /**
   * The offset of a line and column of the named file, or -1 if this text does not have it. A
   * column past the end of its line is at that end.
   */
  public int offsetAt(int fileLine, int fileColumn) {
    int[] starts = lineStarts();
    int line = fileLine - linesBefore;
    int column = fileColumn - (line == 1 ? columnsBefore : 0);
    if (line < 1 || line > starts.length || column < 1) {
      return -1;
    }
    int end = line < starts.length ? starts[line] - 1 : text.length();
    return starts[line - 1] + Math.min(column - 1, end - starts[line - 1]);
  }

  private int columnAt(int line, int offset) {
    return offset - lineStarts()[line - 1] + 1 + (line == 1 ? columnsBefore : 0);
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int count = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = at + 1;
      }
      lineStarts = Arrays.copyOf(starts, count);
    }
    return lineStarts;
  }
}

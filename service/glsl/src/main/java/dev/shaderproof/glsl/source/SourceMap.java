package dev.shaderproof.glsl.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives meaning to the {@link Span}s of one job. Each reading of a file takes a range of positive
 * positions, and each macro expansion takes one negative position, shared by the tokens that came
 * from the macro's body. Tokens of a macro's arguments keep their own positions.
 */
public final class SourceMap {
  private static final int MAX_MACRO_NOTES = 4;

  private record Reading(SourceFile file, int base, Span includedAt, boolean generated) {}

  /** One use of a macro, and the outermost use that led to it, where the user's text is. */
  private record Expansion(
      String macro, Span definition, int usedAt, int outermost, int start, int end) {}

  private final List<Reading> readings = new ArrayList<>();
  private final List<Expansion> expansions = new ArrayList<>();
  private int nextBase = 1;

  /**
   * Adds one reading of a user's file.
   *
   * @param includedAt the {@code #include} that asked for it, or {@link Span#NONE}
   * @return the position of its first character
   */
  public int addFile(SourceFile file, Span includedAt) {
    return add(new Reading(file, nextBase, includedAt, false));
  }

  /** Adds text that the user never wrote, such as a wrapper. Its spans have no place. */
  public int addGenerated(SourceFile file) {
    return add(new Reading(file, nextBase, Span.NONE, true));
  }

  private int add(Reading reading) {
    readings.add(reading);
    nextBase += reading.file.text().length() + 1;
    return reading.base;
  }

  /** Adds one use of a macro, and returns the position of the tokens that its body yields. */
  public int addExpansion(String macro, Span definition, Span use) {
    int position = -expansions.size() - 1;
    int outermost = use.start() < 0 ? expansionAt(use.start()).outermost : position;
    expansions.add(
        new Expansion(
            macro,
            definition,
            use.start(),
            outermost,
            written(use.start(), true),
            written(use.end(), false)));
    return position;
  }

  /** Where a span lies in the user's text. Tokens that a macro made lie at the macro's use. */
  public @Nullable Place place(Span span) {
    int start = written(span.start(), true);
    if (start == 0) {
      return null;
    }
    Reading reading = readingAt(start);
    if (reading.generated) {
      return null;
    }
    int end = written(span.end(), false);
    int length = reading.file.text().length();
    if (end < start || end > reading.base + length) {
      end = Math.min(start + 1, reading.base + length);
    }
    return reading.file.place(start - reading.base, end - reading.base);
  }

  /** The macros and includes that a span came through, innermost first. */
  public List<Note> trail(Span span) {
    List<Note> notes = new ArrayList<>();
    int position = span.start() < 0 || span.end() >= 0 ? span.start() : span.end();
    for (int shown = 1; position < 0; shown++) {
      Expansion expansion = expansionAt(position);
      addNote(notes, "expanded from macro '" + expansion.macro + "'", expansion.definition);
      position =
          shown < MAX_MACRO_NOTES || expansion.usedAt >= 0 ? expansion.usedAt : expansion.outermost;
    }
    while (position > 0) {
      Span includedAt = readingAt(position).includedAt;
      addNote(notes, "included from here", includedAt);
      position = includedAt.start();
    }
    return notes;
  }

  private void addNote(List<Note> notes, String message, Span span) {
    Place place = place(span);
    if (place != null) {
      notes.add(new Note(message, place));
    }
  }

  private int written(int position, boolean start) {
    if (position >= 0) {
      return position;
    }
    return start ? expansionAt(position).start : expansionAt(position).end;
  }

  private Expansion expansionAt(int position) {
    return expansions.get(-position - 1);
  }

  private Reading readingAt(int position) {
    int low = 0;
    int high = readings.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (readings.get(middle).base <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return readings.get(low);
  }
}

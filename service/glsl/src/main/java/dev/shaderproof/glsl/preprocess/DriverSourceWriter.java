package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a shader's files together into the one string that a driver compiles. */
final class DriverSourceWriter {
  /** Where the user's {@code #line} would repeat a line's number, it gets a source of its own. */
  private static final int FIRST_SPARE_SOURCE_NUMBER = 1000;

  private final Language language;
  private final boolean keepSourceNumbers;
  private final StringBuilder text = new StringBuilder();
  private final List<DriverSource.Run> runs = new ArrayList<>();
  private final Map<Integer, Long> firstFreeLines = new HashMap<>();
  private int sourceNumber;
  private int nextLine = 1;
  private int spareSourceNumber = FIRST_SPARE_SOURCE_NUMBER;

  /** With {@code keepSourceNumbers}, the shader looks at {@code __FILE__}, so none may change. */
  DriverSourceWriter(Language language, boolean keepSourceNumbers) {
    this.language = language;
    this.keepSourceNumbers = keepSourceNumbers;
  }

  DriverSource write(FileStack files, VersionFinder finder) {
    Reading first = files.parts.get(0);
    int start = Math.min(finder.endOfDirective() + 1, first.file.text().length());
    if (finder.endOfDirective() > 0) {
      copy(first, 0, start);
    } else {
      start = 0;
      // Every desktop driver takes a source without a version as 1.10.
      if (!finder.isDeclared() && !language.version().equals(Version.GLSL_110)) {
        insert("#version " + language.version().directive() + "\n");
      }
    }
    insert(files.definitions);
    for (Reading part : files.parts) {
      write(part, part == first ? start : 0);
    }
    return new DriverSource(language.version(), text.toString(), runs);
  }

  private void write(Reading reading, int start) {
    int source = reading.firstSourceNumber;
    int shift = 0;
    if (!text.isEmpty()) {
      resume(reading, start, source, shift);
    }
    for (Reading.Edit edit : reading.edits) {
      int after = Math.min(edit.end() + 1, reading.file.text().length());
      copy(reading, start, edit.start());
      if (edit instanceof Reading.Include include) {
        write(include.included(), 0);
      } else if (edit instanceof Reading.Renumber renumber) {
        source = renumber.sourceNumber();
        shift = renumber.line() - reading.file.lineAt(edit.end()) - 1;
        if (isTaken(source, renumber.line()) && !keepSourceNumbers) {
          source = spareSourceNumber++;
        } else if (!renumber.namesFile() && (renumber.namesSource() || source == sourceNumber)) {
          copy(reading, edit.start(), after);
          endLine();
          sourceNumber = source;
          nextLine = renumber.line();
        }
      } else {
        insert("\n");
      }
      start = after;
      resume(reading, start, source, shift);
    }
    copy(reading, start, reading.file.text().length());
  }

  /** Whether a driver's message about this line could also mean an earlier one. */
  private boolean isTaken(int source, int line) {
    return line < firstFreeLines.getOrDefault(source, Long.MIN_VALUE);
  }

  private void resume(Reading reading, int offset, int source, int shift) {
    int line = reading.file.lineAt(offset) + shift;
    endLine();
    if (offset < reading.file.text().length() && (line != nextLine || source != sourceNumber)) {
      int named = language.allows(Feature.LINE_NAMES_NEXT_LINE) ? line : line - 1;
      text.append("#line ").append(named).append(' ').append(source).append('\n');
      nextLine = line;
      sourceNumber = source;
    }
  }

  private void insert(String lines) {
    if (!lines.isEmpty()) {
      endLine();
      text.append(lines);
      for (int at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
        nextLine++;
      }
    }
  }

  private void copy(Reading reading, int start, int end) {
    if (start >= end) {
      return;
    }
    SourceFile file = reading.file;
    int first = file.lineAt(start);
    int newlines = file.lineAt(end) - first;
    // A driver blames the line after the last for what is missing at the end.
    int lines = end == file.text().length() ? newlines + 1 : file.lineAt(end - 1) - first + 1;
    String name = reading.generated ? null : file.name();
    runs.add(new DriverSource.Run(sourceNumber, nextLine, lines, name, first));
    text.append(file.text(), start, end);
    nextLine += newlines;
    long free = Math.max(nextLine + 1L, firstFreeLines.getOrDefault(sourceNumber, 0L));
    firstFreeLines.put(sourceNumber, free);
  }

  private void endLine() {
    int length = text.length();
    if (length > 0 && text.charAt(length - 1) != '\n') {
      text.append(text.charAt(length - 1) == '\\' ? " \n" : "\n");
      nextLine++;
    }
  }
}

package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.language.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shader as a driver should get it: the user's own text, for the driver's preprocessor to judge,
 * with includes put in place and the request's macros and default version added. {@code #line}
 * directives keep the driver's line numbers those of the user's files.
 */
public final class DriverSource {
  /** A line of a user's file. */
  public record Line(String file, int line) {}

  /** Lines that the driver numbers one after another, from {@code reportedLine}. */
  record Run(int sourceNumber, int reportedLine, int lines, @Nullable String file, int fileLine) {
    boolean holds(int line) {
      return line >= reportedLine && line - reportedLine < lines;
    }
  }

  private final Version version;
  private final String text;
  private final List<Run> runs;

  DriverSource(Version version, String text, List<Run> runs) {
    this.version = version;
    this.text = text;
    this.runs = runs;
  }

  /** The declared or default version; after a wrong {@code #version}, the nearest that exists. */
  public Version version() {
    return version;
  }

  /** One source string. */
  public String text() {
    return text;
  }

  /**
   * Where the source-string number and line of a driver's message lie. If the number matches
   * nothing, as with drivers that always print 0, the first file that has the line is taken.
   *
   * @return null for a line that the user did not write
   */
  public @Nullable Line locate(int sourceNumber, int line) {
    Run fallback = null;
    for (Run run : runs) {
      if (run.holds(line)) {
        if (run.sourceNumber == sourceNumber) {
          return lineOf(run, line);
        }
        if (fallback == null && run.file != null) {
          fallback = run;
        }
      }
    }
    return fallback == null ? null : lineOf(fallback, line);
  }

  private static @Nullable Line lineOf(Run run, int line) {
    return run.file == null ? null : new Line(run.file, run.fileLine + line - run.reportedLine);
  }
}

package dev.shaderproof.engine.log;

import dev.shaderproof.api.Severity;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which vendors begin a message, in the order that they are tried. */
enum LineShape {
  /** {@code 0:3(10): error: msg}. */
  MESA(
      "(?<source>\\d++|\"[^\"]*+\"):(?<line>\\d++)\\((?<column>\\d++)\\): (?:preprocessor )?"
          + "(?<severity>error|warning|info): ?"),

  /** {@code ERROR: 0:3: msg}: AMD, Intel, ANGLE, Adreno, Apple and PowerVR. */
  SEVERITY_FIRST(
      "(?<severity>error|warning|info|note): *+(?<source>-?\\d++|[^:']{1,260}+):(?<line>-?\\d++|\\?)"
          + "(?::(?<column>\\d++))? *+: *+"),

  /** {@code 0:3: S0032: msg}. The code stays in the text. */
  MALI(
      "(?<source>\\d++):(?<line>\\d++): *+"
          + "(?:(?<severity>error|warning): *+|(?=[A-Z]\\d{4}\\b))"),

  /** {@code error: msg}, as in link logs. */
  UNPLACED(
      "(?:(?:vertex|fragment|geometry|compute|link|linker|internal|fatal|shader) ){0,3}"
          + "(?<severity>error|warning|info|note) ?: *+"),

  /** {@code 0(3) : error C1008: msg}. The source may be a path, and the code stays in the text. */
  NVIDIA(
      "(?<source>.{0,260}?)\\((?<line>\\d++)\\) ?: (?:fatal )?(?<severity>error|warning|info):? *+"),

  /** {@code L0007 msg}, in Mali's link logs. */
  MALI_UNPLACED("(?=[LPS]\\d{4}\\b)");

  private static final int MAX_DIGITS = 9;

  private final Pattern prefix;

  LineShape(String prefix) {
    this.prefix = Pattern.compile(prefix, Pattern.CASE_INSENSITIVE);
  }

  /** The message that a line begins, with any indentation of its text kept. */
  static Optional<LogMessage> read(String line) {
    for (LineShape shape : values()) {
      Matcher match = shape.prefix.matcher(line);
      if (match.lookingAt()) {
        return Optional.of(
            new LogMessage(
                severity(shape.group(match, "severity")),
                number(shape.group(match, "source"), -1),
                number(shape.group(match, "line"), 0),
                number(shape.group(match, "column"), 0),
                line.substring(match.end())));
      }
    }
    return Optional.empty();
  }

  private String group(Matcher match, String name) {
    String text = prefix.pattern().contains("<" + name + ">") ? match.group(name) : null;
    return text == null ? "" : text;
  }

  private static Severity severity(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "warning" -> Severity.WARNING;
      case "info", "note" -> Severity.INFO;
      default -> Severity.ERROR;
    };
  }

  private static int number(String digits, int otherwise) {
    boolean valid =
        !digits.isEmpty()
            && digits.length() <= MAX_DIGITS
            && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    return valid ? Integer.parseInt(digits) : otherwise;
  }
}

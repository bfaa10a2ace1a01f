package dev.shaderproof.engine.log;

import dev.shaderproof.api.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a compile or link log into messages. Any text is accepted. */
public final class DriverLog {
  /** Headings, counts and words of success: they say nothing about the shader. */
  private static final Pattern FILLER =
      Pattern.compile(
          String.join(
              "|",
              "(?:error\\(#\\d++\\) )?\\d++ compilation errors?\\..*",
              "(?:'' ?: *+)?compilation terminated\\.?",
              "[a-z ]{1,40} info",
              "-++",
              "[a-z ,()]{1,80} (?:failed to (?:compile|link)|w(?:as|ere) successfully compiled).*",
              "[a-z ,()]{1,80} shader\\(s\\) linked\\.?",
              "(?:compile|link|linking) failed\\.?",
              "no errors\\.?",
              "success\\.?"),
          Pattern.CASE_INSENSITIVE);

  /** The older AMD drivers repeat the severity, with a number. */
  private static final Pattern NUMBERED = Pattern.compile("(?:error|warning)\\(#\\d++\\) *+");

  private static final Pattern NO_TOKEN = Pattern.compile("'' ?: *+");

  private DriverLog() {}

  /** The messages of a log. A line of no known shape is an info, unless it continues a message. */
  public static List<LogMessage> parse(String log) {
    List<Draft> drafts = new ArrayList<>();
    for (String rawLine : log.replace("\0", "").lines().toList()) {
      String line = rawLine.strip();
      Optional<LogMessage> shaped = LineShape.read(line);
      String text = shaped.map(LogMessage::text).orElse(rawLine);
      if (text.isBlank() || FILLER.matcher(text.strip()).matches()) {
        continue;
      }
      Draft last = drafts.isEmpty() ? null : drafts.get(drafts.size() - 1);
      // Mesa lists the candidates of a call as indented messages at the same place.
      boolean indented = Character.isWhitespace(text.charAt(0));
      if (last != null && indented && shaped.map(last::isAt).orElse(true)) {
        last.text().append('\n').append(text.stripTrailing());
      } else {
        LogMessage head = shaped.orElseGet(() -> new LogMessage(Severity.INFO, -1, 0, 0, line));
        drafts.add(new Draft(head, new StringBuilder(tidy(text.strip()))));
      }
    }
    return drafts.stream().map(Draft::message).toList();
  }

  /**
   * The messages of a log, made to agree with GL's status, which alone tells success: there is an
   * error among them exactly when {@code ok} is false.
   */
  public static List<LogMessage> parse(String log, boolean ok) {
    if (ok && log.isEmpty()) {
      return List.of();
    }
    List<LogMessage> messages = parse(log);
    if (ok) {
      return regrade(messages, Severity.ERROR, Severity.WARNING);
    }
    if (hasError(messages)) {
      return messages;
    }
    // ANGLE's link errors are bare sentences.
    List<LogMessage> regraded = new ArrayList<>(regrade(messages, Severity.INFO, Severity.ERROR));
    if (!hasError(regraded)) {
      regraded.add(
          new LogMessage(Severity.ERROR, -1, 0, 0, "the driver failed and gave no reason"));
    }
    return List.copyOf(regraded);
  }

  private static boolean hasError(List<LogMessage> messages) {
    return messages.stream().anyMatch(message -> message.severity() == Severity.ERROR);
  }

  private static List<LogMessage> regrade(List<LogMessage> messages, Severity from, Severity to) {
    return messages.stream()
        .map(
            m ->
                m.severity() == from
                    ? new LogMessage(to, m.source(), m.line(), m.column(), m.text())
                    : m)
        .toList();
  }

  private static String tidy(String text) {
    for (Pattern prefix : List.of(NUMBERED, NO_TOKEN)) {
      Matcher match = prefix.matcher(text);
      if (match.lookingAt() && match.end() < text.length()) {
        return text.substring(match.end());
      }
    }
    return text;
  }

  /** A message that later lines may still add to. */
  private record Draft(LogMessage head, StringBuilder text) {
    boolean isAt(LogMessage other) {
      return other.source() == head.source() && other.line() == head.line();
    }

    LogMessage message() {
      return new LogMessage(
          head.severity(), head.source(), head.line(), head.column(), text.toString());
    }
  }
}

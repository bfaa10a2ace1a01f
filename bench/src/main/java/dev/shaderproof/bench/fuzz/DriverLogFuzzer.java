package dev.shaderproof.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shaderproof.api.Severity;
import dev.shaderproof.engine.log.DriverLog;
import dev.shaderproof.engine.log.LogMessage;
import java.util.List;

/** Any text is a log: parsing never throws, and agrees with the status that it is given. */
public final class DriverLogFuzzer {
  private DriverLogFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String log = new String(input, UTF_8);
    for (boolean ok : new boolean[] {true, false}) {
      List<LogMessage> messages = DriverLog.parse(log, ok);
      if (messages.stream().anyMatch(message -> message.severity() == Severity.ERROR) == ok) {
        throw new AssertionError("the messages contradict the status: " + messages);
      }
      for (LogMessage message : messages) {
        if (message.text().isBlank()
            || message.source() < -1
            || message.line() < 0
            || message.column() < 0) {
          throw new AssertionError("a message is malformed: " + message);
        }
      }
    }
  }
}

package dev.shaderproof.cli.report;

import dev.shaderproof.api.Severity;

/** Colours for a terminal, or none. */
public record Palette(boolean colored) {
  static final Palette PLAIN = new Palette(false);

  String of(Severity severity, String text) {
    return switch (severity) {
      case ERROR -> paint("1;31", text);
      case WARNING -> paint("1;33", text);
      case INFO -> paint("1;36", text);
    };
  }

  String good(String text) {
    return paint("1;32", text);
  }

  String bold(String text) {
    return paint("1", text);
  }

  String faint(String text) {
    return paint("2", text);
  }

  private String paint(String code, String text) {
    return colored ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}

package dev.shaderproof.glsl.language;

import org.jspecify.annotations.Nullable;

/** What an {@code #extension} line asks for. */
public enum Behavior {
  DISABLE,
  WARN,
  ENABLE,
  REQUIRE;

  public static @Nullable Behavior byName(String word) {
    return switch (word) {
      case "disable" -> DISABLE;
      case "warn" -> WARN;
      case "enable" -> ENABLE;
      case "require" -> REQUIRE;
      default -> null;
    };
  }
}

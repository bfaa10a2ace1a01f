package dev.shaderproof.glsl.source;

/**
 * One piece of a shader's text. Each starts on a line of its own.
 *
 * @param generated whether it is a wrapper, in which no diagnostic gets a line
 */
public record SourcePart(String name, String text, boolean generated) {
  /** Text that the user wrote, reported under its own name and lines. */
  public static SourcePart user(String name, String text) {
    return new SourcePart(name, text, false);
  }

  /** A prelude or postlude that the user never sees. */
  public static SourcePart wrapper(String text) {
    return new SourcePart("", text, true);
  }
}

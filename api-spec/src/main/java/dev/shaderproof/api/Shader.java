package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * One source file.
 *
 * @param stage If absent, it follows from the name.
 * @param name The file name that diagnostics use.
 * @param source The GLSL text.
 */
public record Shader(@Nullable Stage stage, @Nullable String name, String source) {
  public Shader {
    Fields.require(source, "source");
  }

  public static Shader of(Stage stage, String source) {
    return new Shader(stage, null, source);
  }

  /** A shader whose stage follows from its file name. */
  public static Shader named(String name, String source) {
    return new Shader(null, name, source);
  }
}

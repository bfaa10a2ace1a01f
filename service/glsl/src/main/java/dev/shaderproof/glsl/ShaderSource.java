package dev.shaderproof.glsl;

import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.SourcePart;
import java.util.List;

/**
 * One compilation unit.
 *
 * @param name the file of diagnostics that concern the whole shader, or a wrapper
 * @param parts its text: one part, unless something is wrapped around the user's file
 */
public record ShaderSource(Stage stage, String name, List<SourcePart> parts) {
  public ShaderSource {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("a shader needs at least one part");
    }
    parts = List.copyOf(parts);
  }

  public static ShaderSource of(Stage stage, String name, String text) {
    return new ShaderSource(stage, name, List.of(SourcePart.user(name, text)));
  }
}

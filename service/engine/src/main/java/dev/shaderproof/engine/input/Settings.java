package dev.shaderproof.engine.input;

import java.util.List;

/** The values and textures that a job, a pass or a step gives to a program. */
public record Settings(List<Assignment> values, List<TextureInput> textures) {
  static final Settings NONE = new Settings(List.of(), List.of());
}

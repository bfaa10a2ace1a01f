package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.ContextKind;
import java.util.List;

/**
 * What one context says of itself.
 *
 * @param versionText GL_VERSION, in the driver's words
 * @param version major times 10 plus minor
 * @param glslVersion the highest, as in a #version line
 */
public record ContextInfo(
    ContextKind kind,
    String vendor,
    String renderer,
    String versionText,
    int version,
    int glslVersion,
    List<String> extensions,
    List<NamedLimit> limits) {

  /** A limit by its GL name. */
  public record NamedLimit(String name, long value) {}
}

package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.ContextKind;
import java.util.List;

/**
 * Everything that decides a program, and so the key of the program cache.
 *
 * @param outputNames fragment outputs to look up on drivers that cannot list them
 */
public record ProgramSource(
    ContextKind context, List<ShaderText> shaders, Linking linking, List<String> outputNames) {

  /** How far to go after compiling. */
  public enum Linking {
    /** Each shader is compiled, and that is all. */
    NONE,
    /** An ordinary program. */
    WHOLE,
    /** Stages may be missing. An ordinary link where the driver has no separable programs. */
    SEPARABLE
  }

  public ProgramSource {
    shaders = List.copyOf(shaders);
    outputNames = List.copyOf(outputNames);
  }

  public static ProgramSource of(ContextKind context, ShaderText... shaders) {
    return new ProgramSource(context, List.of(shaders), Linking.WHOLE, List.of());
  }
}

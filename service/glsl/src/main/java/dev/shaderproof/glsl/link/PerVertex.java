package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.source.Span;
import java.util.Set;

/** Questions about the built-in block {@code gl_PerVertex}. */
final class PerVertex {
  static final String NAME = "gl_PerVertex";

  /** Position, point size and clip distances: all that some drivers have in it. */
  static final int USUAL_MEMBERS = 3;

  private static final Set<String> OUTPUTS =
      Set.of("gl_out", "gl_Position", "gl_PointSize", "gl_ClipDistance", "gl_CullDistance");

  private PerVertex() {}

  /** Where a shader uses the block as it comes, or none if it redeclares or never uses it. */
  static Span useWithoutRedeclaring(Shader unit, Storage storage) {
    for (Block block : unit.blocks()) {
      if (block.isBuiltIn() && block.storage() == storage) {
        return Span.NONE;
      }
    }
    for (Variable variable : unit.builtIns()) {
      boolean member =
          storage == Storage.IN
              ? variable.name().equals("gl_in")
              : OUTPUTS.contains(variable.name());
      if (member && variable.storage() == storage && variable.isUsed()) {
        return variable.firstUse();
      }
    }
    return Span.NONE;
  }
}

package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.language.Availability;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A built-in variable or constant, as one shader sees it.
 *
 * @param precision its precision in GLSL ES
 * @param block {@code gl_PerVertex} or {@code gl_PerFragment}, for a member of one
 * @param sizeLimit for an array that the shader sizes, the constant that bounds it
 * @param value a constant's value; null for {@code gl_WorkGroupSize}, which the shader gives
 */
public record BuiltinVariable(
    String name,
    Type type,
    Storage storage,
    Precision precision,
    boolean patch,
    @Nullable String block,
    @Nullable String sizeLimit,
    @Nullable Constant value,
    Availability availability) {
  /** The storage qualifier that it is declared with. */
  public enum Storage {
    IN,
    OUT,
    UNIFORM,
    CONST
  }
}

package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A uniform, input, output or member. Offsets and strides are in bytes.
 *
 * @param type As GLSL writes it: vec3, Light[4], float[].
 * @param offset From the start of the block, struct or atomic counter buffer that holds it.
 * @param arrayStride Of the outermost dimension.
 * @param members Of a struct, or of each element of an array of structs.
 */
@Buildable
public record Variable(
    String name,
    String type,
    @Nullable Integer location,
    @Nullable Integer binding,
    @Nullable Integer offset,
    @Nullable Integer arrayStride,
    @Nullable Integer matrixStride,
    @Nullable Boolean rowMajor,
    @Nullable Value initializer,
    @Nullable List<Variable> members) {
  public Variable {
    Fields.require(name, "name");
    Fields.require(type, "type");
  }

  public static VariableBuilder builder() {
    return VariableBuilder.builder();
  }

  public VariableBuilder toBuilder() {
    return VariableBuilder.builder(this);
  }
}

package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interface of a program.
 *
 * @param uniforms Those outside blocks, samplers, images and atomic counters included.
 * @param inputs Of the first stage.
 * @param outputs Of the last stage.
 * @param localSize Of a compute shader.
 */
public record Reflection(
    List<Variable> uniforms,
    List<Variable> inputs,
    List<Variable> outputs,
    List<Block> blocks,
    @Nullable List<Integer> localSize) {
  public Reflection {
    uniforms = Fields.orEmpty(uniforms);
    inputs = Fields.orEmpty(inputs);
    outputs = Fields.orEmpty(outputs);
    blocks = Fields.orEmpty(blocks);
  }
}

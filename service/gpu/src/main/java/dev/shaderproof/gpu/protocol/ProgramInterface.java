package dev.shaderproof.gpu.protocol;

import java.util.List;

/**
 * The driver's reflection of a linked program.
 *
 * @param uniforms those outside blocks, with samplers and images but no atomic counters
 */
public record ProgramInterface(
    List<ActiveVariable> uniforms,
    List<ActiveBlock> uniformBlocks,
    List<ActiveBlock> storageBlocks,
    List<ActiveVariable> atomicCounters,
    List<ActiveVariable> inputs,
    List<ActiveVariable> outputs) {

  public static final ProgramInterface EMPTY =
      new ProgramInterface(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
}

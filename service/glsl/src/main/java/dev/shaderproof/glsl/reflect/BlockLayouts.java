package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.LayoutId;
import org.jspecify.annotations.Nullable;

/** Lays out many blocks, working each struct out only once however many of them hold it. */
public final class BlockLayouts {
  private @Nullable Packer std140;
  private @Nullable Packer std430;

  /** The layout of one instance of a block, with its members' offsets, alignments and orders. */
  public MemoryLayout of(Block block) {
    if (block.qualifiers().layout().has(LayoutId.STD430)) {
      std430 = std430 == null ? new Packer(true) : std430;
      return std430.pack(block);
    }
    std140 = std140 == null ? new Packer(false) : std140;
    return std140.pack(block);
  }
}

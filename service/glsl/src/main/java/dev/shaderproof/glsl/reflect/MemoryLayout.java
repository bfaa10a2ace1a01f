package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a value lie in a buffer, in bytes, by the std140 or std430 rules.
 *
 * @param size with any padding at the end; an unsized array counts as one element
 * @param arrayStride from one element of an array to the next, or 0
 * @param matrixStride from one column of a matrix to the next (or row, if row-major), or 0; an
 *     array has its element's
 * @param element an array's element
 * @param members a struct's or block's members
 */
public record MemoryLayout(
    Type type,
    long size,
    int alignment,
    long arrayStride,
    int matrixStride,
    boolean rowMajor,
    @Nullable MemoryLayout element,
    List<Member> members) {

  /** One member, at an offset from the start of its own struct or block. */
  public record Member(String name, long offset, MemoryLayout layout) {}

  /** The layout of a type by itself. */
  public static MemoryLayout of(Type type, boolean std430, boolean rowMajor) {
    return new Packer(std430).pack(type, rowMajor);
  }

  /** Only the type: structs share their layouts, so printing every part could take for ever. */
  @Override
  public String toString() {
    return type + " (" + size + " bytes)";
  }
}

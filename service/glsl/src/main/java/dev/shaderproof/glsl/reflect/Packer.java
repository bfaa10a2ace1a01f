package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies the std140 and std430 rules (OpenGL 4.6, section 7.6.2.2). */
final class Packer {
  private static final int VEC4_BYTES = 16;

  /** Beyond any real buffer, and small enough to multiply by an array's length. */
  private static final long MAX_SIZE = 1L << 32;

  private final boolean std430;
  private final Map<Type, MemoryLayout> columnMajorStructs = new HashMap<>();
  private final Map<Type, MemoryLayout> rowMajorStructs = new HashMap<>();

  Packer(boolean std430) {
    this.std430 = std430;
  }

  MemoryLayout pack(Block block) {
    Layout shared = block.qualifiers().layout();
    List<MemoryLayout.Member> members = new ArrayList<>();
    long end = 0;
    for (Variable member : block.members()) {
      Layout own = member.layout();
      Layout ordered = own.find(LayoutId.Group.MATRIX_ORDER) == null ? shared : own;
      MemoryLayout layout = pack(member.type(), ordered.has(LayoutId.ROW_MAJOR));
      int align = (own.has(LayoutId.ALIGN) ? own : shared).value(LayoutId.ALIGN);
      long start = own.has(LayoutId.OFFSET) ? own.value(LayoutId.OFFSET) : end;
      long offset = roundUp(start, Math.max(layout.alignment(), align));
      members.add(new MemoryLayout.Member(member.name(), offset, layout));
      end = offset + layout.size();
    }
    return aggregate(block.type(), members, end);
  }

  MemoryLayout pack(Type type, boolean rowMajor) {
    if (type instanceof ArrayType array) {
      return packArray(array, rowMajor);
    }
    if (type instanceof StructType struct) {
      return packStruct(struct, rowMajor);
    }
    NumericType numeric = type instanceof NumericType known ? known : Types.UINT;
    int scalar = numeric.kind().bits() == Long.SIZE ? Long.BYTES : Integer.BYTES;
    if (!numeric.isMatrix()) {
      int alignment = vectorAlignment(scalar, numeric.size());
      long size = (long) scalar * numeric.size();
      return new MemoryLayout(type, size, alignment, 0, 0, false, null, List.of());
    }
    int stride = padded(vectorAlignment(scalar, rowMajor ? numeric.columns() : numeric.rows()));
    long size = (long) stride * (rowMajor ? numeric.rows() : numeric.columns());
    return new MemoryLayout(type, size, stride, 0, stride, rowMajor, null, List.of());
  }

  private MemoryLayout packArray(ArrayType array, boolean rowMajor) {
    MemoryLayout element = pack(array.element(), rowMajor);
    int alignment = padded(element.alignment());
    long stride = roundUp(element.size(), alignment);
    return new MemoryLayout(
        array,
        Math.min(stride * Math.max(array.length(), 1), MAX_SIZE),
        alignment,
        stride,
        element.matrixStride(),
        element.rowMajor(),
        element,
        List.of());
  }

  private MemoryLayout packStruct(StructType struct, boolean rowMajor) {
    Map<Type, MemoryLayout> known = rowMajor ? rowMajorStructs : columnMajorStructs;
    MemoryLayout packed = known.get(struct);
    if (packed == null) {
      List<MemoryLayout.Member> members = new ArrayList<>();
      long end = 0;
      for (StructType.Field field : struct.fields()) {
        MemoryLayout layout = pack(field.type(), rowMajor);
        long offset = roundUp(end, layout.alignment());
        members.add(new MemoryLayout.Member(field.name(), offset, layout));
        end = offset + layout.size();
      }
      packed = aggregate(struct, members, end);
      known.put(struct, packed);
    }
    return packed;
  }

  private MemoryLayout aggregate(Type type, List<MemoryLayout.Member> members, long end) {
    int alignment = padded(Integer.BYTES);
    for (MemoryLayout.Member member : members) {
      alignment = Math.max(alignment, member.layout().alignment());
    }
    long size = Math.min(roundUp(end, alignment), MAX_SIZE);
    return new MemoryLayout(type, size, alignment, 0, 0, false, null, members);
  }

  private int padded(int alignment) {
    return std430 ? alignment : Math.max(alignment, VEC4_BYTES);
  }

  private static int vectorAlignment(int scalarBytes, int components) {
    return scalarBytes * (components == 3 ? 4 : components);
  }

  private static long roundUp(long value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }
}

package dev.shaderproof.glsl.type;

import org.jspecify.annotations.Nullable;

/**
 * A GLSL type. Types are interned, so {@code ==} compares them; {@link #toString} spells them as a
 * shader would. Every question here takes constant time, however large the type.
 */
public abstract sealed class Type
    permits NumericType, OpaqueType, ArrayType, StructType, SubroutineType, SpecialType {
  /** Where {@link #componentCount} stops counting, so that sums and products cannot overflow. */
  public static final long MAX_COMPONENT_COUNT = Integer.MAX_VALUE;

  private final int contents;
  private final long componentCount;
  private final int depth;
  private @Nullable ArrayInterner arrays;

  Type(int contents, long componentCount, int depth) {
    this.contents = contents;
    this.componentCount = Math.min(componentCount, MAX_COMPONENT_COUNT);
    this.depth = depth;
  }

  /** The array of {@code length} of these; the length is {@link ArrayType#UNSIZED} or positive. */
  public final Type arrayOf(int length) {
    if (isError()) {
      return this;
    }
    synchronized (this) {
      if (arrays == null) {
        arrays = new ArrayInterner();
      }
      return arrays.intern(this, length);
    }
  }

  /** The scalars and opaque handles inside; an unsized array counts as one element. */
  public final long componentCount() {
    return componentCount;
  }

  /** How many arrays and structs enclose the innermost part: 0 for a vector, 1 for its array. */
  public final int depth() {
    return depth;
  }

  /** This type without any of its array dimensions. */
  public Type withoutArrays() {
    return this;
  }

  /** Whether this is the type of something already reported, about which nothing more is said. */
  public final boolean isError() {
    return this == SpecialType.ERROR;
  }

  public final boolean isVoid() {
    return this == SpecialType.VOID;
  }

  public boolean isScalar() {
    return false;
  }

  public boolean isVector() {
    return false;
  }

  public boolean isMatrix() {
    return false;
  }

  /** Whether this type, or any part of it, has components of the given kind. */
  public final boolean contains(ScalarKind kind) {
    return has(Contents.of(kind));
  }

  public final boolean containsInteger() {
    return has(Contents.INTEGER);
  }

  public final boolean containsMatrix() {
    return has(Contents.MATRIX);
  }

  public final boolean containsOpaque() {
    return has(Contents.SAMPLER | Contents.IMAGE | Contents.ATOMIC_COUNTER);
  }

  public final boolean containsSampler() {
    return has(Contents.SAMPLER);
  }

  public final boolean containsImage() {
    return has(Contents.IMAGE);
  }

  public final boolean containsAtomicCounter() {
    return has(Contents.ATOMIC_COUNTER);
  }

  public final boolean containsArray() {
    return has(Contents.ARRAY);
  }

  public final boolean containsUnsizedArray() {
    return has(Contents.UNSIZED_ARRAY);
  }

  /** Whether this type, or any part of it, is a struct. A block alone does not count. */
  public final boolean containsStruct() {
    return has(Contents.STRUCT);
  }

  public final boolean containsError() {
    return has(Contents.ERROR);
  }

  final int contents() {
    return contents;
  }

  private boolean has(int bits) {
    return (contents & bits) != 0;
  }

  @Override
  public abstract String toString();
}

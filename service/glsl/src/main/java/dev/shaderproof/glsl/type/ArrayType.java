package dev.shaderproof.glsl.type;

/**
 * An array, made by {@link Type#arrayOf}. {@code float[2][3]} is 2 elements of {@code float[3]}.
 */
public final class ArrayType extends Type {
  /** The length of an array whose size is implicit, or known only at run time. */
  public static final int UNSIZED = -1;

  private final Type element;
  private final Type innermost;
  private final int length;

  ArrayType(Type element, int length) {
    super(
        element.contents() | Contents.ARRAY | (length == UNSIZED ? Contents.UNSIZED_ARRAY : 0),
        element.componentCount() * Math.max(length, 1),
        element.depth() + 1);
    this.element = element;
    this.innermost = element.withoutArrays();
    this.length = length;
  }

  public Type element() {
    return element;
  }

  /** The outermost length, or {@link #UNSIZED}. */
  public int length() {
    return length;
  }

  /** Whether the outermost dimension has a size. */
  public boolean isSized() {
    return length != UNSIZED;
  }

  public int dimensions() {
    return depth() - innermost.depth();
  }

  @Override
  public Type withoutArrays() {
    return innermost;
  }

  @Override
  public String toString() {
    StringBuilder name = new StringBuilder(innermost.toString());
    for (Type type = this; type instanceof ArrayType array; type = array.element) {
      name.append('[').append(array.isSized() ? Integer.toString(array.length) : "").append(']');
    }
    return name.toString();
  }
}

package dev.shaderproof.glsl.type;

/** A sampler, an image or an atomic counter. {@link Types#byKeyword} finds them. */
public final class OpaqueType extends Type {
  /** What the handle stands for. */
  public enum Kind {
    SAMPLER,
    IMAGE,
    ATOMIC_COUNTER
  }

  /** The shape of a texture or image, apart from its layers. */
  public enum Dimension {
    NONE("", 0),
    D1("1D", 1),
    D2("2D", 2),
    D3("3D", 3),
    CUBE("Cube", 3),
    RECT("2DRect", 2),
    BUFFER("Buffer", 1),
    MULTISAMPLE("2DMS", 2),
    EXTERNAL("ExternalOES", 2);

    private final String spelling;
    private final int coordinates;

    Dimension(String spelling, int coordinates) {
      this.spelling = spelling;
      this.coordinates = coordinates;
    }

    /** How many coordinates address a point, without layer or depth reference. */
    public int coordinates() {
      return coordinates;
    }
  }

  private final Kind kind;
  private final ScalarKind texel;
  private final Dimension dimension;
  private final boolean arrayed;
  private final boolean shadow;

  OpaqueType(Kind kind, ScalarKind texel, Dimension dimension, boolean arrayed, boolean shadow) {
    super(contentsOf(kind), 1, 0);
    this.kind = kind;
    this.texel = texel;
    this.dimension = dimension;
    this.arrayed = arrayed;
    this.shadow = shadow;
  }

  private static int contentsOf(Kind kind) {
    if (kind == Kind.ATOMIC_COUNTER) {
      return Contents.ATOMIC_COUNTER;
    }
    return kind == Kind.SAMPLER ? Contents.SAMPLER : Contents.IMAGE;
  }

  public Kind kind() {
    return kind;
  }

  /** The kind of value that a lookup yields: float, int or uint. */
  public ScalarKind texel() {
    return texel;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Whether the texture has layers, as {@code sampler2DArray} has. */
  public boolean isArrayed() {
    return arrayed;
  }

  public boolean isShadow() {
    return shadow;
  }

  @Override
  public String toString() {
    if (kind == Kind.ATOMIC_COUNTER) {
      return "atomic_uint";
    }
    return texel.prefix()
        + (kind == Kind.SAMPLER ? "sampler" : "image")
        + dimension.spelling
        + (arrayed ? "Array" : "")
        + (shadow ? "Shadow" : "");
  }
}

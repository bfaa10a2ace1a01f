package dev.shaderproof.glsl.type;

/** The two types that have no values: {@code void}, and the type of whatever was wrong. */
public final class SpecialType extends Type {
  static final SpecialType VOID = new SpecialType("void", 0);
  static final SpecialType ERROR = new SpecialType("<error>", Contents.ERROR);

  private final String name;

  private SpecialType(String name, int contents) {
    super(contents, 0, 0);
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}

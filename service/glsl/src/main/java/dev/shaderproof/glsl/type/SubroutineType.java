package dev.shaderproof.glsl.type;

/** The type that {@code subroutine R name(...);} declares. Each declaration is its own type. */
public final class SubroutineType extends Type {
  private final String name;
  private final Signature signature;

  public SubroutineType(String name, Signature signature) {
    super(0, 1, 0);
    this.name = name;
    this.signature = signature;
  }

  public String name() {
    return name;
  }

  public Signature signature() {
    return signature;
  }

  @Override
  public String toString() {
    return name;
  }
}

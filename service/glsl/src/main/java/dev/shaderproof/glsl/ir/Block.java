package dev.shaderproof.glsl.ir;

import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.type.StructType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interface block. Its members carry what they inherit from it, but for its location. */
public final class Block {
  private final StructType type;
  private final Span span;
  private final Qualifiers qualifiers;
  private final List<Variable> members;
  private final @Nullable Variable instance;

  public Block(
      StructType type,
      Span span,
      Qualifiers qualifiers,
      List<Variable> members,
      @Nullable Variable instance) {
    this.type = type;
    this.span = span;
    this.qualifiers = qualifiers;
    this.members = List.copyOf(members);
    this.instance = instance;
    for (Variable member : members) {
      member.joinBlock(this);
    }
    if (instance != null) {
      instance.joinBlock(this);
    }
  }

  public String name() {
    return type.name();
  }

  /** One field for each of the {@link #members}, in the same order. */
  public StructType type() {
    return type;
  }

  /** The block's name; none for a built-in block that was never redeclared. */
  public Span span() {
    return span;
  }

  /** With the packing and matrix order that {@code layout(...) uniform;} had set, if it did. */
  public Qualifiers qualifiers() {
    return qualifiers;
  }

  public Storage storage() {
    return qualifiers.storage();
  }

  public List<Variable> members() {
    return members;
  }

  /** The instance, whose type is {@link #type} or an array of it; null if there is no name. */
  public @Nullable Variable instance() {
    return instance;
  }

  public boolean isBuiltIn() {
    return name().startsWith("gl_");
  }

  @Override
  public String toString() {
    return name();
  }
}

package dev.shaderproof.glsl.constant;

import dev.shaderproof.glsl.type.Type;
import java.util.List;

/**
 * An array or a struct. Parts are shared, never copied, so a constant costs as much as its source
 * text; look at {@link Type#componentCount} before walking all of one.
 */
public final class CompositeConstant implements Constant {
  private static final int MAX_SPELLED_COMPONENTS = 256;

  private final Type type;
  private final List<Constant> parts;

  /** Takes one part for each element or field, already of that element's or field's type. */
  public CompositeConstant(Type type, List<? extends Constant> parts) {
    this.type = type;
    this.parts = List.copyOf(parts);
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public int length() {
    return parts.size();
  }

  @Override
  public Constant element(int index) {
    return parts.get(index);
  }

  @Override
  public String toString() {
    if (type.componentCount() > MAX_SPELLED_COMPONENTS) {
      return type + "(...)";
    }
    StringBuilder text = new StringBuilder(type.toString()).append('(');
    for (int i = 0; i < parts.size(); i++) {
      text.append(i > 0 ? ", " : "").append(parts.get(i));
    }
    return text.append(')').toString();
  }
}

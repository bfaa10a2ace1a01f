package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Qualifiers;
import dev.shaderproof.glsl.source.Place;
import dev.shaderproof.glsl.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A uniform, input or output.
 *
 * @param type with an implicitly sized uniform or varying array sized by its highest index
 * @param qualifiers storage, interpolation, precision and layout
 * @param initializer a uniform's default value
 * @param used whether any expression names it
 * @param highestIndex the highest constant index into it, or -1
 */
public record ReflectedVariable(
    String name,
    Type type,
    Qualifiers qualifiers,
    @Nullable Constant initializer,
    boolean used,
    int highestIndex,
    @Nullable Place place) {

  /** The declared location, or {@link Layout#ABSENT}. */
  public int location() {
    return qualifiers.layout().value(LayoutId.LOCATION);
  }

  /** The declared binding, or {@link Layout#ABSENT}. */
  public int binding() {
    return qualifiers.layout().value(LayoutId.BINDING);
  }
}

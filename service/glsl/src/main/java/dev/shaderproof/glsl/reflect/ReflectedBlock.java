package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Qualifiers;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.source.Place;
import dev.shaderproof.glsl.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interface block.
 *
 * @param instance the instance name, if it has one
 * @param type the block's {@code StructType}, or an array of it
 * @param memory where the members lie. Under {@code shared} and {@code packed} that is the driver's
 *     choice, and this gives the std140 layout. Null for inputs and outputs.
 */
public record ReflectedBlock(
    String name,
    @Nullable String instance,
    Type type,
    Qualifiers qualifiers,
    List<ReflectedVariable> members,
    @Nullable MemoryLayout memory,
    @Nullable Place place) {

  public Storage storage() {
    return qualifiers.storage();
  }

  /** {@code SHARED}, {@code PACKED}, {@code STD140} or {@code STD430}. */
  public LayoutId packing() {
    LayoutId packing = qualifiers.layout().choice(LayoutId.Group.PACKING);
    return packing == null ? LayoutId.SHARED : packing;
  }

  /** The declared binding, or {@link Layout#ABSENT}. */
  public int binding() {
    return qualifiers.layout().value(LayoutId.BINDING);
  }
}

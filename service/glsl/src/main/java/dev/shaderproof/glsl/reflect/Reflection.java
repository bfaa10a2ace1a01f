package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interface of a shader or a program, in order of declaration. It lists what is declared, used
 * or not, and leaves out declarations with errors.
 *
 * @param uniforms those in no block, opaque ones included
 * @param inputs the user's, in no block
 * @param outputs the user's, in no block
 * @param blocks the user's uniform, buffer, input and output blocks
 * @param builtIns the built-in variables that are used; {@code gl_FragData} and {@code gl_TexCoord}
 *     tell how many elements by {@link ReflectedVariable#highestIndex}
 * @param inputLayout what {@code layout(...) in;} says, such as a geometry shader's primitive
 * @param outputLayout what {@code layout(...) out;} says, such as the vertices of a patch
 */
public record Reflection(
    List<ReflectedVariable> uniforms,
    List<ReflectedVariable> inputs,
    List<ReflectedVariable> outputs,
    List<ReflectedBlock> blocks,
    List<ReflectedVariable> builtIns,
    Layout inputLayout,
    Layout outputLayout) {

  public static final Reflection EMPTY =
      new Reflection(
          List.of(), List.of(), List.of(), List.of(), List.of(), Layout.EMPTY, Layout.EMPTY);

  /** The built-in variable of this name, if it is used. */
  public @Nullable ReflectedVariable builtIn(String name) {
    for (ReflectedVariable variable : builtIns) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return null;
  }

  /** The x, y and z of a compute shader's work group, or an empty list if it declares none. */
  public List<Integer> localSize() {
    int x = inputLayout.value(LayoutId.LOCAL_SIZE_X);
    int y = inputLayout.value(LayoutId.LOCAL_SIZE_Y);
    int z = inputLayout.value(LayoutId.LOCAL_SIZE_Z);
    if (x == Layout.ABSENT && y == Layout.ABSENT && z == Layout.ABSENT) {
      return List.of();
    }
    return List.of(Math.max(x, 1), Math.max(y, 1), Math.max(z, 1));
  }
}

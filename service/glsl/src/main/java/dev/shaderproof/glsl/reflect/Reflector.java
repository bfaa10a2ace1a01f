package dev.shaderproof.glsl.reflect;

import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.source.SourceMap;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the {@link Reflection} of checked shaders. */
public final class Reflector {
  private final SourceMap sources;
  private final Map<String, ReflectedVariable> uniforms = new LinkedHashMap<>();
  private final Map<String, ReflectedVariable> inputs = new LinkedHashMap<>();
  private final Map<String, ReflectedVariable> outputs = new LinkedHashMap<>();
  private final Map<String, ReflectedVariable> builtIns = new LinkedHashMap<>();
  private final Map<String, ReflectedBlock> blocks = new LinkedHashMap<>();
  private final BlockLayouts layouts = new BlockLayouts();
  private Layout inputLayout = Layout.EMPTY;
  private Layout outputLayout = Layout.EMPTY;

  private Reflector(SourceMap sources) {
    this.sources = sources;
  }

  /** The interface of one shader, or of several as one program. */
  public static Reflection reflect(List<Shader> shaders, SourceMap sources) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (Shader shader : shaders) {
      first = Math.min(first, shader.stage().ordinal());
      last = Math.max(last, shader.stage().ordinal());
    }
    Reflector reflector = new Reflector(sources);
    for (Shader shader : shaders) {
      int position = shader.stage().ordinal();
      reflector.add(shader, position == first, position == last);
    }
    return reflector.result();
  }

  private Reflection result() {
    return new Reflection(
        List.copyOf(uniforms.values()),
        List.copyOf(inputs.values()),
        List.copyOf(outputs.values()),
        List.copyOf(blocks.values()),
        List.copyOf(builtIns.values()),
        inputLayout,
        outputLayout);
  }

  private void add(Shader shader, boolean withInputs, boolean withOutputs) {
    for (Variable variable : shader.globals()) {
      if (variable.storage() == Storage.UNIFORM) {
        merge(uniforms, variable);
      } else if (variable.storage() == Storage.IN && withInputs) {
        merge(inputs, variable);
      } else if (variable.storage() == Storage.OUT && withOutputs) {
        merge(outputs, variable);
      }
    }
    for (Variable variable : shader.builtIns()) {
      if (variable.isUsed()) {
        merge(builtIns, variable);
      }
    }
    for (Block block : shader.blocks()) {
      Storage storage = block.storage();
      boolean exposed = storage == Storage.IN ? withInputs : storage != Storage.OUT || withOutputs;
      if (exposed && !block.isBuiltIn() && !block.type().containsError()) {
        merge(block);
      }
    }
    inputLayout = withInputs ? inputLayout.with(shader.inputLayout()) : inputLayout;
    outputLayout = withOutputs ? outputLayout.with(shader.outputLayout()) : outputLayout;
  }

  /** Another shader's declaration may add what the first left out: a size, a value, a layout. */
  private void merge(Map<String, ReflectedVariable> known, Variable variable) {
    if (variable.type().containsError()) {
      return;
    }
    ReflectedVariable later = describe(variable);
    ReflectedVariable earlier = known.putIfAbsent(later.name(), later);
    if (earlier != null) {
      boolean longer = later.type().componentCount() > earlier.type().componentCount();
      known.put(
          later.name(),
          new ReflectedVariable(
              earlier.name(),
              longer ? later.type() : earlier.type(),
              earlier.qualifiers().with(variable.layout().with(earlier.qualifiers().layout())),
              earlier.initializer() == null ? later.initializer() : earlier.initializer(),
              earlier.used() || later.used(),
              Math.max(earlier.highestIndex(), later.highestIndex()),
              earlier.place()));
    }
  }

  private void merge(Block block) {
    String key = block.storage().name() + ' ' + block.name();
    ReflectedBlock earlier = blocks.get(key);
    boolean addsBinding =
        earlier != null
            && earlier.binding() == Layout.ABSENT
            && block.qualifiers().layout().has(LayoutId.BINDING);
    if (earlier != null && !addsBinding) {
      return;
    }
    List<ReflectedVariable> members = new ArrayList<>();
    for (Variable member : block.members()) {
      members.add(describe(member));
    }
    Variable instance = block.instance();
    blocks.put(
        key,
        new ReflectedBlock(
            block.name(),
            instance == null ? null : instance.name(),
            instance == null ? block.type() : instance.type(),
            block.qualifiers(),
            members,
            block.storage().isUniformOrBuffer() ? layouts.of(block) : null,
            sources.place(block.span())));
  }

  private ReflectedVariable describe(Variable variable) {
    Type type = variable.type();
    if (type instanceof ArrayType array
        && !array.isSized()
        && variable.storage() != Storage.BUFFER) {
      type = array.element().arrayOf(Math.max(variable.highestIndex() + 1, 1));
    }
    Expr initializer = variable.initializer();
    return new ReflectedVariable(
        variable.name(),
        type,
        variable.qualifiers(),
        initializer == null ? null : initializer.constant(),
        variable.isUsed(),
        variable.highestIndex(),
        sources.place(variable.span()));
  }
}

package dev.shaderproof.gpu.program;

import static org.lwjgl.opengl.GL11C.GL_TRUE;
import static org.lwjgl.opengl.GL20C.GL_ACTIVE_ATTRIBUTES;
import static org.lwjgl.opengl.GL20C.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL20C.glGetActiveAttrib;
import static org.lwjgl.opengl.GL20C.glGetActiveUniform;
import static org.lwjgl.opengl.GL20C.glGetAttribLocation;
import static org.lwjgl.opengl.GL20C.glGetProgrami;
import static org.lwjgl.opengl.GL20C.glGetUniformLocation;
import static org.lwjgl.opengl.GL20C.glGetUniformi;
import static org.lwjgl.opengl.GL30C.glGetFragDataLocation;
import static org.lwjgl.opengl.GL31C.GL_ACTIVE_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BLOCK_BINDING;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BLOCK_DATA_SIZE;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BLOCK_INDEX;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_IS_ROW_MAJOR;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_MATRIX_STRIDE;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_NAME_LENGTH;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_OFFSET;
import static org.lwjgl.opengl.GL31C.glGetActiveUniformBlockName;
import static org.lwjgl.opengl.GL31C.glGetActiveUniformBlocki;
import static org.lwjgl.opengl.GL31C.glGetActiveUniformBlockiv;
import static org.lwjgl.opengl.GL31C.glGetActiveUniformsi;
import static org.lwjgl.opengl.GL42C.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL42C.GL_ATOMIC_COUNTER_BUFFER_BINDING;
import static org.lwjgl.opengl.GL42C.GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX;
import static org.lwjgl.opengl.GL42C.glGetActiveAtomicCounterBufferi;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43C.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43C.GL_ATOMIC_COUNTER_BUFFER_INDEX;
import static org.lwjgl.opengl.GL43C.GL_BLOCK_INDEX;
import static org.lwjgl.opengl.GL43C.GL_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43C.GL_BUFFER_DATA_SIZE;
import static org.lwjgl.opengl.GL43C.GL_BUFFER_VARIABLE;
import static org.lwjgl.opengl.GL43C.GL_IS_ROW_MAJOR;
import static org.lwjgl.opengl.GL43C.GL_LOCATION;
import static org.lwjgl.opengl.GL43C.GL_MATRIX_STRIDE;
import static org.lwjgl.opengl.GL43C.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43C.GL_OFFSET;
import static org.lwjgl.opengl.GL43C.GL_PROGRAM_INPUT;
import static org.lwjgl.opengl.GL43C.GL_PROGRAM_OUTPUT;
import static org.lwjgl.opengl.GL43C.GL_SHADER_STORAGE_BLOCK;
import static org.lwjgl.opengl.GL43C.GL_TOP_LEVEL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_TOP_LEVEL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43C.GL_TYPE;
import static org.lwjgl.opengl.GL43C.GL_UNIFORM;
import static org.lwjgl.opengl.GL43C.glGetProgramInterfacei;
import static org.lwjgl.opengl.GL43C.glGetProgramResourceName;
import static org.lwjgl.opengl.GL43C.glGetProgramResourceiv;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.shaderproof.gpu.context.Capability;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.protocol.ActiveBlock;
import dev.shaderproof.gpu.protocol.ActiveVariable;
import dev.shaderproof.gpu.protocol.ProgramInterface;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;

/** Asks the driver for a linked program's interface. */
final class Reflector {
  private final GlContext context;
  private final int program;

  Reflector(GlContext context, int program) {
    this.context = context;
    this.program = program;
  }

  ProgramInterface reflect(List<String> outputNames) {
    boolean queries = context.has(Capability.INTERFACE_QUERY);
    List<ActiveBlock> blocks = uniformBlocks();
    List<ActiveVariable> uniforms = new ArrayList<>();
    List<ActiveVariable> counters = new ArrayList<>();
    int count = glGetProgrami(program, GL_ACTIVE_UNIFORMS);
    for (int i = 0; i < count; i++) {
      Active uniform = active(i, true);
      int block = glGetActiveUniformsi(program, i, GL_UNIFORM_BLOCK_INDEX);
      if (block >= 0) {
        continue;
      }
      if (uniform.type().name().equals("atomic_uint")) {
        counters.add(laidOut(i, counterBinding(i)));
      } else if (!uniform.name().startsWith("gl_")) {
        int location = glGetUniformLocation(program, uniform.name());
        int binding =
            uniform.type().isOpaque() && location >= 0 ? glGetUniformi(program, location) : -1;
        uniforms.add(uniform.at(location, binding));
      }
    }
    return new ProgramInterface(
        uniforms,
        blocks,
        queries && context.has(Capability.STORAGE_BLOCKS) ? storageBlocks() : List.of(),
        counters,
        queries ? stageVariables(GL_PROGRAM_INPUT) : attributes(),
        queries ? stageVariables(GL_PROGRAM_OUTPUT) : outputs(outputNames));
  }

  private record Active(String name, GlType type, int size) {
    ActiveVariable at(int location, int binding) {
      return ActiveVariable.at(name, type.name(), size, location, binding);
    }
  }

  private Active active(int index, boolean uniform) {
    try (MemoryStack stack = stackPush()) {
      IntBuffer size = stack.callocInt(1);
      IntBuffer type = stack.callocInt(1);
      String name =
          uniform
              ? glGetActiveUniform(
                  program,
                  index,
                  glGetActiveUniformsi(program, index, GL_UNIFORM_NAME_LENGTH),
                  size,
                  type)
              : glGetActiveAttrib(program, index, size, type);
      return new Active(name, GlType.of(type.get(0)), size.get(0));
    }
  }

  /** A uniform that lives in a buffer. */
  private ActiveVariable laidOut(int index, int binding) {
    Active uniform = active(index, true);
    return new ActiveVariable(
        uniform.name(),
        uniform.type().name(),
        uniform.size(),
        -1,
        binding,
        glGetActiveUniformsi(program, index, GL_UNIFORM_OFFSET),
        glGetActiveUniformsi(program, index, GL_UNIFORM_ARRAY_STRIDE),
        glGetActiveUniformsi(program, index, GL_UNIFORM_MATRIX_STRIDE),
        glGetActiveUniformsi(program, index, GL_UNIFORM_IS_ROW_MAJOR) == GL_TRUE,
        -1,
        -1);
  }

  private int counterBinding(int uniform) {
    if (context.has(Capability.INTERFACE_QUERY)) {
      int buffer = property(GL_UNIFORM, uniform, GL_ATOMIC_COUNTER_BUFFER_INDEX);
      return property(GL_ATOMIC_COUNTER_BUFFER, buffer, GL_BUFFER_BINDING);
    }
    int buffer = glGetActiveUniformsi(program, uniform, GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX);
    return glGetActiveAtomicCounterBufferi(program, buffer, GL_ATOMIC_COUNTER_BUFFER_BINDING);
  }

  private List<ActiveBlock> uniformBlocks() {
    List<ActiveBlock> blocks = new ArrayList<>();
    int count = glGetProgrami(program, GL_ACTIVE_UNIFORM_BLOCKS);
    for (int i = 0; i < count; i++) {
      int[] indices =
          new int[glGetActiveUniformBlocki(program, i, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS)];
      if (indices.length > 0) {
        glGetActiveUniformBlockiv(program, i, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, indices);
      }
      List<ActiveVariable> members = new ArrayList<>();
      for (int index : indices) {
        members.add(laidOut(index, -1));
      }
      blocks.add(
          new ActiveBlock(
              glGetActiveUniformBlockName(program, i),
              glGetActiveUniformBlocki(program, i, GL_UNIFORM_BLOCK_BINDING),
              glGetActiveUniformBlocki(program, i, GL_UNIFORM_BLOCK_DATA_SIZE),
              members));
    }
    return shareMembers(blocks);
  }

  private List<ActiveBlock> storageBlocks() {
    List<ActiveBlock> blocks = new ArrayList<>();
    int count = glGetProgramInterfacei(program, GL_SHADER_STORAGE_BLOCK, GL_ACTIVE_RESOURCES);
    for (int i = 0; i < count; i++) {
      blocks.add(
          new ActiveBlock(
              name(GL_SHADER_STORAGE_BLOCK, i),
              property(GL_SHADER_STORAGE_BLOCK, i, GL_BUFFER_BINDING),
              property(GL_SHADER_STORAGE_BLOCK, i, GL_BUFFER_DATA_SIZE),
              new ArrayList<>()));
    }
    int variables = glGetProgramInterfacei(program, GL_BUFFER_VARIABLE, GL_ACTIVE_RESOURCES);
    for (int i = 0; i < variables; i++) {
      ActiveVariable member =
          new ActiveVariable(
              name(GL_BUFFER_VARIABLE, i),
              GlType.of(property(GL_BUFFER_VARIABLE, i, GL_TYPE)).name(),
              property(GL_BUFFER_VARIABLE, i, GL_ARRAY_SIZE),
              -1,
              -1,
              property(GL_BUFFER_VARIABLE, i, GL_OFFSET),
              property(GL_BUFFER_VARIABLE, i, GL_ARRAY_STRIDE),
              property(GL_BUFFER_VARIABLE, i, GL_MATRIX_STRIDE),
              property(GL_BUFFER_VARIABLE, i, GL_IS_ROW_MAJOR) == GL_TRUE,
              property(GL_BUFFER_VARIABLE, i, GL_TOP_LEVEL_ARRAY_SIZE),
              property(GL_BUFFER_VARIABLE, i, GL_TOP_LEVEL_ARRAY_STRIDE));
      blocks.get(property(GL_BUFFER_VARIABLE, i, GL_BLOCK_INDEX)).members().add(member);
    }
    return shareMembers(blocks);
  }

  /** Drivers may list the members of an array of blocks under only one of its elements. */
  private static List<ActiveBlock> shareMembers(List<ActiveBlock> blocks) {
    Map<String, List<ActiveVariable>> byArray = new HashMap<>();
    for (ActiveBlock block : blocks) {
      if (!block.members().isEmpty()) {
        byArray.putIfAbsent(arrayName(block), block.members());
      }
    }
    List<ActiveBlock> shared = new ArrayList<>();
    for (ActiveBlock block : blocks) {
      List<ActiveVariable> members =
          block.members().isEmpty()
              ? byArray.getOrDefault(arrayName(block), List.of())
              : block.members();
      shared.add(new ActiveBlock(block.name(), block.binding(), block.size(), members));
    }
    return shared;
  }

  private static String arrayName(ActiveBlock block) {
    int bracket = block.name().indexOf('[');
    return bracket < 0 ? block.name() : block.name().substring(0, bracket);
  }

  private List<ActiveVariable> stageVariables(int kind) {
    List<ActiveVariable> variables = new ArrayList<>();
    int count = glGetProgramInterfacei(program, kind, GL_ACTIVE_RESOURCES);
    for (int i = 0; i < count; i++) {
      Active variable =
          new Active(
              name(kind, i),
              GlType.of(property(kind, i, GL_TYPE)),
              property(kind, i, GL_ARRAY_SIZE));
      variables.add(variable.at(property(kind, i, GL_LOCATION), -1));
    }
    return variables;
  }

  private List<ActiveVariable> attributes() {
    List<ActiveVariable> attributes = new ArrayList<>();
    int count = glGetProgrami(program, GL_ACTIVE_ATTRIBUTES);
    for (int i = 0; i < count; i++) {
      Active attribute = active(i, false);
      attributes.add(attribute.at(glGetAttribLocation(program, attribute.name()), -1));
    }
    return attributes;
  }

  /** Older GL tells an output's location, if asked by name, but never its type. */
  private List<ActiveVariable> outputs(List<String> names) {
    List<ActiveVariable> outputs = new ArrayList<>();
    for (String name : names) {
      int location = glGetFragDataLocation(program, name);
      if (location >= 0) {
        outputs.add(ActiveVariable.at(name, "", 1, location, -1));
      }
    }
    return outputs;
  }

  private String name(int kind, int index) {
    return glGetProgramResourceName(program, kind, index, property(kind, index, GL_NAME_LENGTH));
  }

  private int property(int kind, int index, int property) {
    int[] value = {-1};
    glGetProgramResourceiv(program, kind, index, new int[] {property}, null, value);
    return value[0];
  }
}

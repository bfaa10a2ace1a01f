package dev.shaderproof.gpu.program;

import static org.lwjgl.opengl.GL20C.glDeleteProgram;
import static org.lwjgl.opengl.GL20C.glGetAttribLocation;
import static org.lwjgl.opengl.GL20C.glGetUniformLocation;
import static org.lwjgl.opengl.GL20C.glGetUniformi;
import static org.lwjgl.opengl.GL20C.glUniform1i;
import static org.lwjgl.opengl.GL20C.glUseProgram;
import static org.lwjgl.opengl.GL31C.glUniformBlockBinding;
import static org.lwjgl.opengl.GL43C.glShaderStorageBlockBinding;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.protocol.ActiveBlock;
import dev.shaderproof.gpu.protocol.ActiveVariable;
import dev.shaderproof.gpu.protocol.ProgramInterface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A linked program. Each sampler, image and block gets a unit of its own, so that callers can bind
 * by name. ES fixes the units of images and storage blocks in the source, and those are kept.
 */
public final class Program {
  /** What a unit is for. */
  public enum SlotKind {
    SAMPLER,
    IMAGE,
    UNIFORM_BLOCK,
    STORAGE_BLOCK,
    COUNTERS
  }

  /**
   * A unit that the program reads or writes.
   *
   * @param name of the uniform or block; for counters, the binding in digits
   * @param bytes the least that a buffer in it must hold
   */
  public record Slot(SlotKind kind, String name, int unit, int bytes) {}

  private final ContextKind context;
  private final int handle;
  private final Uniforms uniforms;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<String, Integer> attributeLocations = new HashMap<>();

  Program(GlContext context, int handle, ProgramInterface reflection) {
    this.context = context.kind();
    this.handle = handle;
    this.uniforms = new Uniforms(handle, reflection.uniforms());
    glUseProgram(handle);
    addOpaque(reflection.uniforms(), GlType.Family.SAMPLER, SlotKind.SAMPLER, true);
    addOpaque(reflection.uniforms(), GlType.Family.IMAGE, SlotKind.IMAGE, !context.isEs());
    glUseProgram(0);
    addBlocks(reflection, !context.isEs());
    addCounters(reflection.atomicCounters());
  }

  public ContextKind context() {
    return context;
  }

  public Uniforms uniforms() {
    return uniforms;
  }

  public List<Slot> slots() {
    return slots;
  }

  public void use() {
    glUseProgram(handle);
  }

  /** The first location of a vertex input, or -1. */
  public int attributeLocation(String name) {
    Integer known = attributeLocations.get(name);
    int location = known != null ? known : glGetAttribLocation(handle, name);
    if (location >= 0) {
      attributeLocations.put(name, location);
    }
    return location;
  }

  public void delete() {
    glDeleteProgram(handle);
  }

  /** A name without the "[0]" that GL gives to arrays. */
  static String stem(String name) {
    return name.endsWith("[0]") ? name.substring(0, name.length() - 3) : name;
  }

  static String elementName(ActiveVariable variable, int element) {
    return element == 0 ? variable.name() : stem(variable.name()) + "[" + element + "]";
  }

  private void addOpaque(
      List<ActiveVariable> variables, GlType.Family family, SlotKind kind, boolean renumber) {
    int next = 0;
    for (ActiveVariable variable : variables) {
      if (GlType.named(variable.type()).family() != family) {
        continue;
      }
      for (int i = 0; i < variable.arraySize(); i++) {
        String name = elementName(variable, i);
        int location = glGetUniformLocation(handle, name);
        if (renumber) {
          glUniform1i(location, next++);
        }
        if (location >= 0) {
          slots.add(new Slot(kind, name, glGetUniformi(handle, location), 0));
        }
      }
    }
  }

  private void addBlocks(ProgramInterface reflection, boolean renumberStorage) {
    for (int i = 0; i < reflection.uniformBlocks().size(); i++) {
      ActiveBlock block = reflection.uniformBlocks().get(i);
      glUniformBlockBinding(handle, i, i);
      slots.add(new Slot(SlotKind.UNIFORM_BLOCK, block.name(), i, block.size()));
    }
    for (int i = 0; i < reflection.storageBlocks().size(); i++) {
      ActiveBlock block = reflection.storageBlocks().get(i);
      if (renumberStorage) {
        glShaderStorageBlockBinding(handle, i, i);
      }
      slots.add(
          new Slot(
              SlotKind.STORAGE_BLOCK,
              block.name(),
              renumberStorage ? i : block.binding(),
              block.size()));
    }
  }

  private void addCounters(List<ActiveVariable> counters) {
    Map<Integer, Integer> sizes = new TreeMap<>();
    for (ActiveVariable counter : counters) {
      int end = counter.offset() + Integer.BYTES * counter.arraySize();
      sizes.put(counter.binding(), Math.max(end, sizes.getOrDefault(counter.binding(), 0)));
    }
    for (Map.Entry<Integer, Integer> size : sizes.entrySet()) {
      slots.add(
          new Slot(SlotKind.COUNTERS, size.getKey().toString(), size.getKey(), size.getValue()));
    }
  }
}

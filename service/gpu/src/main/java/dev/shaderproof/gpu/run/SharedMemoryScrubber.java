package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glGetString;
import static org.lwjgl.opengl.GL30C.glBindBufferBase;
import static org.lwjgl.opengl.GL30C.glUniform2ui;
import static org.lwjgl.opengl.GL42C.GL_ALL_BARRIER_BITS;
import static org.lwjgl.opengl.GL42C.glMemoryBarrier;
import static org.lwjgl.opengl.GL43C.GL_MAX_COMPUTE_SHARED_MEMORY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL43C.glDispatchCompute;

import dev.shaderproof.api.Stage;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.Scratch;
import dev.shaderproof.gpu.program.Program;
import dev.shaderproof.gpu.program.ProgramCompiler;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.ShaderText;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Random;

/**
 * Zeroes the memory that compute shaders share within a work group. Drivers hand it on as the last
 * dispatch left it, and GL has no call to clear it, so this fills it from a shader.
 *
 * <p>llvmpipe has a block for each of its threads, and a dispatch need not reach them all. So each
 * block is marked in its last word as it is done, and dispatches go on until all are marked.
 */
final class SharedMemoryScrubber {
  private static final int GROUPS_ON_HARDWARE = 1024;
  private static final int GROUPS_PER_THREAD = 16;
  private static final int MAX_DISPATCHES = 500;
  private static final String SOURCE =
      """
      layout(local_size_x = 1) in;
      shared uint memory[WORDS];
      layout(location = 0) uniform uvec2 markAndLast;
      layout(std430, binding = 0) buffer Tally { uint blocks; };
      void main() {
        uint mark = markAndLast.x, last = markAndLast.y;
        if (memory[last] != mark) {
          for (uint i = 0u; i < last; i++) {
            memory[i] = 0u;
          }
          memory[last] = mark;
          atomicAdd(blocks, 1u);
        }
      }
      """;

  private final GlContext context;
  private final Scratch scratch;
  private final Random marks = new Random();
  private final String renderer = String.valueOf(glGetString(GL_RENDERER));
  private Optional<Program> program = Optional.empty();
  private int words;

  SharedMemoryScrubber(GlContext context, Scratch scratch) {
    this.context = context;
    this.scratch = scratch;
  }

  /** May leave another program in use. */
  void scrub(Resources resources) {
    // These two give each dispatch fresh memory.
    if (renderer.contains("softpipe") || renderer.contains("SwiftShader") || program().isEmpty()) {
      return;
    }
    boolean threaded = renderer.contains("llvmpipe");
    int blocks = threaded ? llvmpipeThreads() : 1;
    GlBuffer tally = resources.newBuffer(scratch.zeros(Integer.BYTES));
    program.orElseThrow().use();
    glUniform2ui(0, marks.nextInt() | 1, words - 1);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, tally.handle());
    ByteBuffer done = scratch.zeros(tally.size());
    for (int i = 0; i < MAX_DISPATCHES && done.getInt(0) < blocks; i++) {
      glDispatchCompute(threaded ? blocks * GROUPS_PER_THREAD : GROUPS_ON_HARDWARE, 1, 1);
      glMemoryBarrier(GL_ALL_BARRIER_BITS);
      tally.readInto(done);
    }
  }

  private Optional<Program> program() {
    if (words == 0) {
      words = glGetInteger(GL_MAX_COMPUTE_SHARED_MEMORY_SIZE) / Integer.BYTES;
      String text =
          (context.isEs() ? "#version 310 es\n" : "#version 430\n")
              + SOURCE.replace("WORDS", Integer.toString(words));
      ProgramSource source = ProgramSource.of(context.kind(), new ShaderText(Stage.COMPUTE, text));
      program = new ProgramCompiler(context, 0).build(Command.NONE, source).program();
    }
    return program;
  }

  /** The server always sets the variable. With 0 threads, the caller does the work. */
  private static int llvmpipeThreads() {
    String threads = String.valueOf(System.getenv("LP_NUM_THREADS"));
    return threads.matches("\\d{1,2}") ? Math.max(1, Integer.parseInt(threads)) : 1;
  }
}

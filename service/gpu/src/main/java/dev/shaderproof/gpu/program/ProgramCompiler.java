package dev.shaderproof.gpu.program;

import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.GL_TRUE;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL20C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL20C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20C.GL_INFO_LOG_LENGTH;
import static org.lwjgl.opengl.GL20C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL20C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20C.glAttachShader;
import static org.lwjgl.opengl.GL20C.glCompileShader;
import static org.lwjgl.opengl.GL20C.glCreateProgram;
import static org.lwjgl.opengl.GL20C.glCreateShader;
import static org.lwjgl.opengl.GL20C.glDeleteProgram;
import static org.lwjgl.opengl.GL20C.glDeleteShader;
import static org.lwjgl.opengl.GL20C.glDetachShader;
import static org.lwjgl.opengl.GL20C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL20C.glGetProgrami;
import static org.lwjgl.opengl.GL20C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL20C.glGetShaderi;
import static org.lwjgl.opengl.GL20C.glLinkProgram;
import static org.lwjgl.opengl.GL20C.glShaderSource;
import static org.lwjgl.opengl.GL32C.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL40C.GL_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL40C.GL_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_SEPARABLE;
import static org.lwjgl.opengl.GL41C.glProgramParameteri;
import static org.lwjgl.opengl.GL43C.GL_COMPUTE_SHADER;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.shaderproof.api.Stage;
import dev.shaderproof.gpu.context.Capability;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.protocol.BuildLog;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.ProgramInterface;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.ShaderText;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Compiles and links in the current context. */
public final class ProgramCompiler {
  /** What to tell the server, and the program if it linked. */
  public record Result(BuiltProgram built, Optional<Program> program) {}

  private final GlContext context;
  private final int maxLogLength;

  public ProgramCompiler(GlContext context, int maxLogLength) {
    this.context = context;
    this.maxLogLength = maxLogLength;
  }

  public Result build(int id, ProgramSource source) {
    List<Integer> shaders = new ArrayList<>();
    try {
      List<BuildLog> compiles = new ArrayList<>();
      boolean compiled = true;
      for (ShaderText text : source.shaders()) {
        int shader = glCreateShader(shaderType(text.stage()));
        if (shader == 0) {
          throw GlFailure.unsupported("the driver has no " + text.stage().wireName() + " shaders");
        }
        shaders.add(shader);
        BuildLog log = compile(shader, text.text());
        compiles.add(log);
        compiled &= log.ok();
      }
      if (!compiled || source.linking() == ProgramSource.Linking.NONE) {
        return new Result(
            new BuiltProgram(id, compiles, Optional.empty(), ProgramInterface.EMPTY),
            Optional.empty());
      }
      int handle = glCreateProgram();
      BuildLog link = link(handle, shaders, source.linking());
      if (!link.ok()) {
        glDeleteProgram(handle);
        return new Result(
            new BuiltProgram(id, compiles, Optional.of(link), ProgramInterface.EMPTY),
            Optional.empty());
      }
      ProgramInterface reflection = new Reflector(context, handle).reflect(source.outputNames());
      return new Result(
          new BuiltProgram(id, compiles, Optional.of(link), reflection),
          Optional.of(new Program(context, handle, reflection)));
    } finally {
      for (int shader : shaders) {
        glDeleteShader(shader);
      }
      GlContext.clearErrors();
    }
  }

  private BuildLog compile(int shader, String text) {
    // Not on LWJGL's stack, which is far smaller than a source may be.
    ByteBuffer bytes = MemoryUtil.memUTF8(text, true);
    try (MemoryStack stack = stackPush()) {
      glShaderSource(shader, stack.pointers(bytes), stack.ints(bytes.remaining() - 1));
    } finally {
      MemoryUtil.memFree(bytes);
    }
    glCompileShader(shader);
    int length = glGetShaderi(shader, GL_INFO_LOG_LENGTH);
    String log = length > 1 ? glGetShaderInfoLog(shader, Math.min(length, maxLogLength + 1)) : "";
    return new BuildLog(glGetShaderi(shader, GL_COMPILE_STATUS) == GL_TRUE, log);
  }

  private BuildLog link(int program, List<Integer> shaders, ProgramSource.Linking linking) {
    if (linking == ProgramSource.Linking.SEPARABLE && context.has(Capability.SEPARABLE_PROGRAMS)) {
      glProgramParameteri(program, GL_PROGRAM_SEPARABLE, GL_TRUE);
    }
    for (int shader : shaders) {
      glAttachShader(program, shader);
    }
    // ES refuses a second shader for a stage here, and would link without it.
    if (glGetError() != GL_NO_ERROR) {
      glDeleteProgram(program);
      throw GlFailure.unsupported("the driver takes only one shader for each stage");
    }
    glLinkProgram(program);
    int length = glGetProgrami(program, GL_INFO_LOG_LENGTH);
    String log = length > 1 ? glGetProgramInfoLog(program, Math.min(length, maxLogLength + 1)) : "";
    boolean ok = glGetProgrami(program, GL_LINK_STATUS) == GL_TRUE;
    for (int shader : shaders) {
      glDetachShader(program, shader);
    }
    return new BuildLog(ok, log);
  }

  private int shaderType(Stage stage) {
    return switch (stage) {
      case VERTEX -> GL_VERTEX_SHADER;
      case FRAGMENT -> GL_FRAGMENT_SHADER;
      case GEOMETRY -> needing(Capability.GEOMETRY, GL_GEOMETRY_SHADER);
      case TESS_CONTROL -> needing(Capability.TESSELLATION, GL_TESS_CONTROL_SHADER);
      case TESS_EVALUATION -> needing(Capability.TESSELLATION, GL_TESS_EVALUATION_SHADER);
      case COMPUTE -> needing(Capability.COMPUTE, GL_COMPUTE_SHADER);
    };
  }

  private int needing(Capability capability, int type) {
    context.require(capability);
    return type;
  }
}

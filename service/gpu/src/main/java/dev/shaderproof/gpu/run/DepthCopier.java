package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.TextureKind;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.program.Program;
import dev.shaderproof.gpu.program.ProgramCompiler;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.ShaderText;
import org.jspecify.annotations.Nullable;

/** ES cannot read depth back, so this draws a depth texture's bits into an integer one. */
final class DepthCopier {
  private static final String VERTEX =
      """
      #version 300 es
      void main() {
        gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
      }
      """;
  private static final String FRAGMENT =
      """
      #version 300 es
      precision highp float;
      uniform highp sampler2D depth;
      out highp uvec4 bits;
      void main() {
        bits = uvec4(floatBitsToUint(texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r));
      }
      """;

  private final GlContext context;
  private @Nullable Program program;

  DepthCopier(GlContext context) {
    this.context = context;
  }

  /** Needs the default state, and leaves another program, framebuffer and viewport in use. */
  GlTexture copy(GlTexture depth, Resources resources) {
    if (depth.shape().kind() != TextureKind.TEXTURE_2D) {
      throw GlFailure.unsupported("OpenGL ES can read back depth from 2D textures only");
    }
    int width = depth.shape().width();
    int height = depth.shape().height();
    GlTexture bits =
        resources.newTexture(
            Command.CreateTexture.blank(Command.NONE, PixelFormat.R32UI, width, height));
    program().use();
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(
        GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, bits.handle(), 0);
    glViewport(0, 0, width, height);
    glBindTexture(GL_TEXTURE_2D, depth.handle());
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindTexture(GL_TEXTURE_2D, 0);
    glDeleteFramebuffers(framebuffer);
    return bits;
  }

  private Program program() {
    if (program == null) {
      ProgramSource source =
          ProgramSource.of(
              ContextKind.ES,
              new ShaderText(Stage.VERTEX, VERTEX),
              new ShaderText(Stage.FRAGMENT, FRAGMENT));
      program =
          new ProgramCompiler(context, 0)
              .build(Command.NONE, source)
              .program()
              .orElseThrow(() -> GlFailure.unsupported("the driver cannot read back depth"));
    }
    return program;
  }
}

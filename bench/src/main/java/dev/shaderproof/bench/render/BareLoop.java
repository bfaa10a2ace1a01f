package dev.shaderproof.bench.render;

import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11C.GL_TRUE;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.GL_VERSION;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glGetString;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL15C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15C.glBindBuffer;
import static org.lwjgl.opengl.GL15C.glBufferData;
import static org.lwjgl.opengl.GL15C.glGenBuffers;
import static org.lwjgl.opengl.GL20C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL20C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20C.glAttachShader;
import static org.lwjgl.opengl.GL20C.glCompileShader;
import static org.lwjgl.opengl.GL20C.glCreateProgram;
import static org.lwjgl.opengl.GL20C.glCreateShader;
import static org.lwjgl.opengl.GL20C.glDeleteProgram;
import static org.lwjgl.opengl.GL20C.glDeleteShader;
import static org.lwjgl.opengl.GL20C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL20C.glGetProgrami;
import static org.lwjgl.opengl.GL20C.glGetUniformLocation;
import static org.lwjgl.opengl.GL20C.glLinkProgram;
import static org.lwjgl.opengl.GL20C.glShaderSource;
import static org.lwjgl.opengl.GL20C.glUniform1f;
import static org.lwjgl.opengl.GL20C.glUseProgram;
import static org.lwjgl.opengl.GL20C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL30C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;
import static org.lwjgl.opengl.GL30C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30C.glGenVertexArrays;
import static org.lwjgl.opengl.GL30C.glRenderbufferStorage;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.context.Contexts;
import dev.shaderproof.gpu.protocol.Backend;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Draws the scene with bare LWJGL calls, keeping everything that can be kept. */
public final class BareLoop {
  private final ByteBuffer pixels;
  private final BufferedImage image;
  private final int width;
  private final int height;
  private final int known;
  private final int knownBlue;

  public BareLoop() {
    this(Scene.SIDE, Scene.SIDE, Scene.fragment(0));
  }

  /** The fragment shader has the scene's input and uniform. */
  public BareLoop(int width, int height, String fragment) {
    this.width = width;
    this.height = height;
    pixels = ByteBuffer.allocateDirect(4 * width * height);
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Contexts.open(Backend.of(Backend.Platform.SURFACELESS), List.of(ContextKind.CORE));
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glViewport(0, 0, width, height);
    glBindVertexArray(glGenVertexArrays());
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, 1, -1, -1, 1, 1, 1}, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0L);
    glEnableVertexAttribArray(0);
    known = link(fragment);
    knownBlue = glGetUniformLocation(known, "blue");
  }

  /** The driver is chosen by the environment, which Java cannot change, so this may start anew. */
  public static void requireLlvmpipe(Class<?> main, String argument)
      throws IOException, InterruptedException {
    if ("llvmpipe".equals(System.getenv("GALLIUM_DRIVER"))) {
      return;
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    ProcessBuilder again =
        new ProcessBuilder(java, "-XX:+UseSerialGC", "-cp", classPath, main.getName(), argument);
    again.environment().putAll(Map.of("GALLIUM_DRIVER", "llvmpipe", "LIBGL_ALWAYS_SOFTWARE", "1"));
    System.exit(again.inheritIO().start().waitFor());
  }

  public String renderer() {
    return glGetString(GL_RENDERER) + ", " + glGetString(GL_VERSION);
  }

  public void newShader(int seed) {
    int program = link(Scene.fragment(seed));
    draw(program, glGetUniformLocation(program, "blue"), seed);
    glDeleteProgram(program);
  }

  public void newUniforms(int step) {
    draw(known, knownBlue, step);
  }

  public byte[] newUniformsAsPng(int step) {
    newUniforms(step);
    int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int rgba = pixels.getInt(4 * ((height - 1 - y) * width + x));
        argb[y * width + x] = Integer.rotateRight(rgba, 8);
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private void draw(int program, int blue, int step) {
    glUseProgram(program);
    glUniform1f(blue, Scene.blue(step));
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  }

  private static int link(String fragment) {
    int program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, Scene.VERTEX);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    if (glGetProgrami(program, GL_LINK_STATUS) != GL_TRUE) {
      throw new IllegalStateException(glGetProgramInfoLog(program));
    }
    return program;
  }

  private static void attach(int program, int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
}

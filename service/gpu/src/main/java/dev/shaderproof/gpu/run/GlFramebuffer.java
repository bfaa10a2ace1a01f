package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.GL_COLOR;
import static org.lwjgl.opengl.GL11C.GL_DEPTH;
import static org.lwjgl.opengl.GL11C.GL_NONE;
import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL11C.glDepthMask;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glReadBuffer;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL20C.GL_MAX_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL20C.glDrawBuffers;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL30C.glClearBufferfv;
import static org.lwjgl.opengl.GL30C.glClearBufferiv;
import static org.lwjgl.opengl.GL30C.glClearBufferuiv;
import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;
import static org.lwjgl.opengl.GL32C.glFramebufferTexture;

import dev.shaderproof.api.Region;
import dev.shaderproof.gpu.context.Capability;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.protocol.Command;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The framebuffer that draws go to. */
final class GlFramebuffer {
  private final Map<Integer, GlTexture> colors = new TreeMap<>();
  private final GlContext context;
  private final Resources resources;
  private final SoleFramebuffers sole;
  private int handle;

  /** Whether the handle belongs to {@link #sole}. */
  private boolean borrowed;

  private @Nullable GlTexture depth;
  private int width = Integer.MAX_VALUE;
  private int height = Integer.MAX_VALUE;

  GlFramebuffer(GlContext context, Resources resources, SoleFramebuffers sole) {
    this.sole = sole;
    this.context = context;
    this.resources = resources;
  }

  /** Binds the framebuffer and gives it its textures. To be called once. */
  void attach(Command.BindTarget target) {
    List<Integer> ids = target.colors();
    if (ids.size() != 1 || ids.get(0) == Command.NONE || target.depth() != Command.NONE) {
      attachAll(target);
      return;
    }
    GlTexture texture = resources.texture(ids.get(0));
    Integer known = sole.of(texture);
    if (known == null) {
      attachAll(target);
      glReadBuffer(GL_COLOR_ATTACHMENT0);
      sole.keep(texture, handle);
    } else {
      handle = known;
      glBindFramebuffer(GL_FRAMEBUFFER, handle);
      drawOnlyTo(texture);
    }
    borrowed = true;
  }

  private void attachAll(Command.BindTarget target) {
    create();
    int[] drawBuffers = new int[Math.max(1, target.colors().size())];
    int most = glGetInteger(GL_MAX_DRAW_BUFFERS);
    if (drawBuffers.length > most) {
      throw GlFailure.unsupported("the driver can draw to only " + most + " outputs");
    }
    for (int i = 0; i < target.colors().size(); i++) {
      int id = target.colors().get(i);
      if (id != Command.NONE) {
        drawBuffers[i] = GL_COLOR_ATTACHMENT0 + i;
        colors.put(i, attach(drawBuffers[i], id));
      }
    }
    if (target.depth() != Command.NONE) {
      depth = attach(GL_DEPTH_ATTACHMENT, target.depth());
    }
    finish(drawBuffers);
  }

  /** The same for one layer of a texture, or all of them. */
  void attach(Command.BindTextureTarget target) {
    // A clear of one layer must not pass for the filling of all.
    resources.fillBlanks();
    create();
    GlTexture texture = resources.texture(target.texture());
    if (target.layer() == Command.NONE && texture.isLayered()) {
      context.require(Capability.GEOMETRY);
      glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture.handle(), 0);
    } else {
      texture.attachForReading(GL_COLOR_ATTACHMENT0, Math.max(0, target.layer()));
    }
    drawOnlyTo(texture);
    finish(new int[] {GL_COLOR_ATTACHMENT0});
  }

  private void create() {
    handle = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, handle);
  }

  private void drawOnlyTo(GlTexture texture) {
    colors.put(0, texture);
    width = texture.shape().width();
    height = texture.shape().height();
  }

  private void finish(int[] drawBuffers) {
    glDrawBuffers(drawBuffers);
    // Before OpenGL 4.1, a read buffer with no texture makes even a frame to draw in incomplete.
    glReadBuffer(GL_NONE);
    if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      throw GlFailure.unsupported(
          "the driver cannot draw to "
              + (colors.isEmpty()
                  ? "a frame with no colour"
                  : GlTexture.describe(colors.values().iterator().next().shape())));
    }
  }

  void bind() {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, handle);
  }

  void setViewport(Optional<Region> viewport) {
    Region region = viewport.orElse(new Region(0, 0, width, height));
    glViewport(region.x(), region.y(), region.width(), region.height());
  }

  void clear(Command.Clear clear) {
    double[] rgba = {clear.red(), clear.green(), clear.blue(), clear.alpha()};
    int[] whole = new int[4];
    float[] real = new float[4];
    for (int i = 0; i < 4; i++) {
      whole[i] = (int) (long) rgba[i];
      real[i] = (float) rgba[i];
    }
    colors.forEach((index, texture) -> clear(index, texture, whole, real));
  }

  /**
   * Zeroes the colours that hold nothing yet, and says whether there were any. A clear costs far
   * less than uploading zeros.
   */
  boolean clearBlanks() {
    boolean any = false;
    for (Map.Entry<Integer, GlTexture> color : colors.entrySet()) {
      if (resources.isBlank(color.getValue())) {
        clear(color.getKey(), color.getValue(), new int[4], new float[4]);
        any = true;
      }
    }
    return any;
  }

  /** Leaves colour writes on. */
  private void clear(int index, GlTexture texture, int[] whole, float[] real) {
    glColorMask(true, true, true, true);
    switch (GlFormat.of(texture.format()).readableInEs()) {
      case RGBA32I -> glClearBufferiv(GL_COLOR, index, whole);
      case RGBA32UI -> glClearBufferuiv(GL_COLOR, index, whole);
      default -> glClearBufferfv(GL_COLOR, index, real);
    }
    resources.markFilled(texture);
  }

  /** Leaves depth writes on. */
  void clearDepth(double value) {
    if (depth != null) {
      glDepthMask(true);
      glClearBufferfv(GL_DEPTH, 0, new float[] {(float) value});
      resources.markFilled(depth);
    }
  }

  void delete() {
    if (!borrowed) {
      glDeleteFramebuffers(handle);
    }
  }

  private GlTexture attach(int attachment, int id) {
    GlTexture texture = resources.texture(id);
    glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, attachment, texture.target(), texture.handle(), 0);
    int ownWidth = texture.shape().width();
    int ownHeight = texture.shape().height();
    if (width != Integer.MAX_VALUE && (ownWidth != width || ownHeight != height)) {
      throw GlFailure.rejected("the textures of a target differ in size");
    }
    width = ownWidth;
    height = ownHeight;
    return texture;
  }
}

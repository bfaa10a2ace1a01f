package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.glDeleteTextures;

import dev.shaderproof.api.TextureKind;
import dev.shaderproof.gpu.protocol.Command;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;

/**
 * Blank 2D textures kept from earlier runs, since most jobs want the frame that the last one had.
 */
final class SpareTextures {
  private static final long MAX_BYTES = 32 << 20;
  private static final int MAX_COUNT = 8;

  private final Deque<GlTexture> spares = new ArrayDeque<>();
  private final SoleFramebuffers framebuffers;
  private long bytes;

  SpareTextures(SoleFramebuffers framebuffers) {
    this.framebuffers = framebuffers;
  }

  /** A texture of this shape that still holds another job's pixels, so the caller must fill it. */
  Optional<GlTexture> take(Command.CreateTexture shape) {
    for (Iterator<GlTexture> each = spares.iterator(); isPlain(shape) && each.hasNext(); ) {
      GlTexture spare = each.next();
      if (spare.format() == shape.format()
          && spare.shape().width() == shape.width()
          && spare.shape().height() == shape.height()) {
        each.remove();
        bytes -= size(spare);
        return Optional.of(spare);
      }
    }
    return Optional.empty();
  }

  /** Keeps or deletes a texture that no sampler or image is bound to. */
  void give(GlTexture texture) {
    if (!isPlain(texture.shape()) || size(texture) > MAX_BYTES) {
      delete(texture);
      return;
    }
    spares.addFirst(texture);
    bytes += size(texture);
    while (bytes > MAX_BYTES || spares.size() > MAX_COUNT) {
      GlTexture oldest = spares.removeLast();
      bytes -= size(oldest);
      delete(oldest);
    }
  }

  private void delete(GlTexture texture) {
    framebuffers.forget(texture);
    glDeleteTextures(texture.handle());
  }

  private static boolean isPlain(Command.CreateTexture shape) {
    return shape.kind() == TextureKind.TEXTURE_2D
        && shape.levels().isEmpty()
        && !shape.generateMipmaps();
  }

  private static long size(GlTexture texture) {
    return GlTexture.levelBytes(texture.shape(), 0);
  }
}

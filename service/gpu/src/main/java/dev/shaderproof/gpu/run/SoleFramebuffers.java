package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Framebuffers that draw to one colour texture and read from it. Each lasts as long as its texture,
 * since a driver checks a new one at length.
 */
final class SoleFramebuffers {
  private final Map<Integer, Integer> byTexture = new HashMap<>();

  @Nullable Integer of(GlTexture texture) {
    return byTexture.get(texture.handle());
  }

  /** Takes over a complete framebuffer. */
  void keep(GlTexture texture, int framebuffer) {
    byTexture.put(texture.handle(), framebuffer);
  }

  /** To be called when a texture is deleted, or its framebuffer would keep it alive. */
  void forget(GlTexture texture) {
    Integer framebuffer = byTexture.remove(texture.handle());
    if (framebuffer != null) {
      glDeleteFramebuffers(framebuffer);
    }
  }
}

package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.GL_NONE;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glPixelStorei;
import static org.lwjgl.opengl.GL11C.glReadBuffer;
import static org.lwjgl.opengl.GL11C.nglReadPixels;
import static org.lwjgl.opengl.GL20C.glDrawBuffers;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;

import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Region;
import dev.shaderproof.gpu.context.Capability;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.protocol.Texels;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** Reads textures back, in their own format, by way of a framebuffer. */
final class PixelReader {
  private static final int PACK_INVERT_MESA = 0x8758;
  private static final int PACK_REVERSE_ROW_ORDER_ANGLE = 0x93A4;

  private PixelReader() {}

  /** Has the driver give rows from the top or from the bottom, and says whether from the top. */
  static boolean orderRows(GlContext context, boolean topDown) {
    if (context.has(Capability.MESA_ROW_REVERSAL)) {
      glPixelStorei(PACK_INVERT_MESA, topDown ? 1 : 0);
    } else if (context.has(Capability.ANGLE_ROW_REVERSAL)) {
      glPixelStorei(PACK_REVERSE_ROW_ORDER_ANGLE, topDown ? 1 : 0);
    } else {
      return false;
    }
    return topDown;
  }

  /** A region of every layer, with its rows as ordered. In ES, the texture must not hold depth. */
  static ByteBuffer read(
      GlTexture texture, Region region, GlContext context, SoleFramebuffers sole, Outbox outbox) {
    if (texture.buffer().isPresent()) {
      int texel = Texels.bytes(texture.format());
      GlBuffer buffer = texture.buffer().get();
      return buffer
          .readInto(outbox.lend(buffer.size()))
          .limit((region.x() + region.width()) * texel)
          .position(region.x() * texel);
    }
    PixelFormat wanted = texture.format();
    PixelFormat readAs = context.isEs() ? GlFormat.of(wanted).readableInEs() : wanted;
    long layerBytes = (long) region.width() * region.height() * Texels.bytes(readAs);
    ByteBuffer pixels = outbox.lend(layerBytes * texture.shape().depth());
    Integer own = sole.of(texture);
    if (own == null) {
      readLayers(texture, region, readAs, MemoryUtil.memAddress(pixels), layerBytes);
    } else {
      glBindFramebuffer(GL_READ_FRAMEBUFFER, own);
      readPixels(region, readAs, MemoryUtil.memAddress(pixels));
    }
    return Texels.bytes(readAs) == Texels.bytes(wanted) ? pixels : narrow(pixels, readAs, wanted);
  }

  private static void readLayers(
      GlTexture texture, Region region, PixelFormat readAs, long address, long layerBytes) {
    boolean isDepth = texture.format() == PixelFormat.DEPTH32F;
    int framebuffer = glGenFramebuffers();
    try {
      glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
      if (isDepth) {
        drawToNothing(framebuffer);
      }
      glReadBuffer(isDepth ? GL_NONE : GL_COLOR_ATTACHMENT0);
      for (int layer = 0; layer < texture.shape().depth(); layer++) {
        texture.attachForReading(isDepth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0, layer);
        readPixels(region, readAs, address + layer * layerBytes);
      }
    } finally {
      glDeleteFramebuffers(framebuffer);
    }
  }

  private static void readPixels(Region region, PixelFormat readAs, long address) {
    GlFormat gl = GlFormat.of(readAs);
    nglReadPixels(
        region.x(), region.y(), region.width(), region.height(), gl.layout(), gl.type(), address);
  }

  /** Before OpenGL 4.1, a draw buffer with no texture makes even a frame to read incomplete. */
  private static void drawToNothing(int framebuffer) {
    int drawnTo = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glDrawBuffers(GL_NONE);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, drawnTo);
  }

  /** Drops, in place, the channels and the precision that ES added. */
  private static ByteBuffer narrow(ByteBuffer pixels, PixelFormat from, PixelFormat to) {
    int fromBytes = Texels.channelBytes(from);
    int toBytes = Texels.channelBytes(to);
    int channels = Texels.channels(to);
    int out = 0;
    for (int texel = 0; texel < pixels.limit(); texel += 4 * fromBytes) {
      for (int in = texel; in < texel + channels * fromBytes; in += fromBytes) {
        switch (toBytes) {
          case 1 -> pixels.put(out, pixels.get(in));
          case 2 -> pixels.putShort(out, toHalf(pixels.getFloat(in)));
          default -> pixels.putInt(out, pixels.getInt(in));
        }
        out += toBytes;
      }
    }
    return pixels.limit(out);
  }

  /** The half float that a float was widened from, so there is nothing to round. */
  private static short toHalf(float value) {
    int sign = Float.floatToRawIntBits(value) >>> 16 & 0x8000;
    if (!Float.isFinite(value)) {
      return (short) (sign | (Float.isNaN(value) ? 0x7E00 : 0x7C00));
    }
    float size = Math.abs(value);
    int bits =
        size < 0x1p-14f ? (int) (size * 0x1p24f) : Float.floatToRawIntBits(size * 0x1p-112f) >>> 13;
    return (short) (sign | bits);
  }
}

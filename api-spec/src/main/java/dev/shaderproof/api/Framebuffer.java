package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pixels that were read back.
 *
 * @param name The fragment output or image uniform.
 * @param layers Of a layered image, stacked in data from the first.
 * @param probes An RGBA list for each point asked for, 0 to 255 for rgba8.
 * @param nonFinite For float formats.
 */
@Buildable
public record Framebuffer(
    String name,
    int width,
    int height,
    @Nullable Integer layers,
    PixelFormat format,
    Encoding encoding,
    byte[] data,
    @Nullable List<Value> probes,
    @Nullable NonFinitePixels nonFinite) {
  public Framebuffer {
    Fields.require(name, "name");
    Fields.require(format, "format");
    Fields.require(encoding, "encoding");
    Fields.require(data, "data");
  }

  public static FramebufferBuilder builder() {
    return FramebufferBuilder.builder();
  }

  public FramebufferBuilder toBuilder() {
    return FramebufferBuilder.builder(this);
  }
}

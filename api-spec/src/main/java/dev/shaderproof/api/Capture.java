package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * What a snapshot holds, besides buffers and images.
 *
 * @param region The part of the frame. Default: all of it.
 * @param depth True adds the depth buffer.
 */
@Buildable
public record Capture(@Nullable Region region, @Nullable Boolean depth) {
  public static CaptureBuilder builder() {
    return CaptureBuilder.builder();
  }

  public CaptureBuilder toBuilder() {
    return CaptureBuilder.builder(this);
  }
}

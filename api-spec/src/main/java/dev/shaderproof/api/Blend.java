package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * How a fragment is mixed with what is already there.
 *
 * @param source Default src-alpha.
 * @param destination Default one-minus-src-alpha.
 * @param sourceAlpha Default: as source.
 * @param destinationAlpha Default: as destination.
 * @param equation Default add.
 */
@Buildable
public record Blend(
    @Nullable BlendFactor source,
    @Nullable BlendFactor destination,
    @Nullable BlendFactor sourceAlpha,
    @Nullable BlendFactor destinationAlpha,
    @Nullable BlendEquation equation) {
  public static BlendBuilder builder() {
    return BlendBuilder.builder();
  }

  public BlendBuilder toBuilder() {
    return BlendBuilder.builder(this);
  }
}

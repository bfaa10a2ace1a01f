package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * A golden image. Give image or data.
 *
 * @param image A PNG or JPEG file.
 * @param data Raw pixels, as the answer would hold them.
 * @param tolerance The largest difference in a channel that still matches, where 1 is the range of
 *     rgba8. Default 1/255.
 * @param maxDifferingPixels How many pixels may be beyond the tolerance. Default 0.
 */
@Buildable
public record ExpectedImage(
    byte @Nullable [] image,
    byte @Nullable [] data,
    @Nullable Double tolerance,
    @Nullable Integer maxDifferingPixels) {
  public static ExpectedImageBuilder builder() {
    return ExpectedImageBuilder.builder();
  }

  public ExpectedImageBuilder toBuilder() {
    return ExpectedImageBuilder.builder(this);
  }
}

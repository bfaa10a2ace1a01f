package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a frame differs from the golden image, beside the thresholds.
 *
 * @param differingPixels Pixels beyond the tolerance.
 * @param maxError The largest difference in a channel, where 1 is the range of rgba8.
 * @param maxErrorAt As [x, y] in gl_FragCoord pixels.
 * @param diffImage A PNG with the differing pixels marked.
 */
@Buildable
public record GoldenVerdict(
    boolean matches,
    double tolerance,
    int maxDifferingPixels,
    int differingPixels,
    double maxError,
    @Nullable List<Integer> maxErrorAt,
    double rmse,
    byte @Nullable [] diffImage) {
  public static GoldenVerdictBuilder builder() {
    return GoldenVerdictBuilder.builder();
  }

  public GoldenVerdictBuilder toBuilder() {
    return GoldenVerdictBuilder.builder(this);
  }
}

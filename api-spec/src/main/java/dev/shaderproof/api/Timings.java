package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * Where the time went, in milliseconds.
 *
 * @param queueMs Waiting for a worker.
 * @param compileMs Compiling and linking.
 * @param runMs Drawing or dispatching, and reading back.
 * @param programCached True when the driver still had the linked program.
 */
@Buildable
public record Timings(
    @Nullable Double checkMs,
    @Nullable Double queueMs,
    @Nullable Double compileMs,
    @Nullable Double runMs,
    @Nullable Double encodeMs,
    @Nullable Double totalMs,
    @Nullable Boolean programCached) {
  public static TimingsBuilder builder() {
    return TimingsBuilder.builder();
  }

  public TimingsBuilder toBuilder() {
    return TimingsBuilder.builder(this);
  }
}

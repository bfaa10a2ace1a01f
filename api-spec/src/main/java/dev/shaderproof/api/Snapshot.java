package dev.shaderproof.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a step captured.
 *
 * @param step The index of the step.
 */
@Buildable
public record Snapshot(
    int step,
    List<Framebuffer> framebuffers,
    @Nullable Framebuffer depth,
    @Nullable List<Framebuffer> images,
    @Nullable Map<String, Value> buffers) {
  public Snapshot {
    framebuffers = Fields.orEmpty(framebuffers);
  }

  public static SnapshotBuilder builder() {
    return SnapshotBuilder.builder();
  }

  public SnapshotBuilder toBuilder() {
    return SnapshotBuilder.builder(this);
  }
}

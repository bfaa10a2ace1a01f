package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/** The driver that ran a job. */
public record DriverRef(
    String id, @Nullable String vendor, @Nullable String renderer, @Nullable String version) {
  public DriverRef {
    Fields.require(id, "id");
  }
}

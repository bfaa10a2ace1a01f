package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/** Another place that a diagnostic is about. */
@Buildable
public record RelatedPlace(
    String message,
    @Nullable String file,
    @Nullable Integer line,
    @Nullable Integer column,
    @Nullable Integer endLine,
    @Nullable Integer endColumn) {
  public RelatedPlace {
    Fields.require(message, "message");
  }

  public static RelatedPlaceBuilder builder() {
    return RelatedPlaceBuilder.builder();
  }

  public RelatedPlaceBuilder toBuilder() {
    return RelatedPlaceBuilder.builder(this);
  }
}

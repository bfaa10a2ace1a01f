package dev.shaderproof.api;

import org.jspecify.annotations.Nullable;

/**
 * Why a request could not be judged (RFC 9457).
 *
 * @param code Such as limit-exceeded.
 * @param pointer A JSON pointer to the field at fault.
 */
@Buildable
public record Problem(
    @Nullable String type,
    String title,
    int status,
    String detail,
    @Nullable String code,
    @Nullable String pointer,
    @Nullable String requestId) {
  public Problem {
    Fields.require(title, "title");
    Fields.require(detail, "detail");
  }

  public static ProblemBuilder builder() {
    return ProblemBuilder.builder();
  }

  public ProblemBuilder toBuilder() {
    return ProblemBuilder.builder(this);
  }
}

package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is right, or why nobody need be.
 *
 * @param drivers The drivers that it is about.
 * @param diagnostic The line that may be the cause.
 */
@Buildable
public record Explanation(
    ExplanationKind kind, List<String> drivers, String message, @Nullable Diagnostic diagnostic) {
  public Explanation {
    Fields.require(kind, "kind");
    Fields.require(drivers, "drivers");
    Fields.require(message, "message");
  }

  public static ExplanationBuilder builder() {
    return ExplanationBuilder.builder();
  }

  public ExplanationBuilder toBuilder() {
    return ExplanationBuilder.builder(this);
  }
}

package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constant expression to evaluate.
 *
 * @param declarations Constants and structs that the expression uses.
 * @param version Such as "450" or "300 es". Default 450.
 * @param driver Also ask this driver.
 * @param drivers Also ask each of these drivers; an empty list means all.
 */
@Buildable
public record EvalRequest(
    String expression,
    @Nullable String declarations,
    @Nullable String version,
    @Nullable String driver,
    @Nullable List<String> drivers,
    @Nullable Integer timeoutMs) {
  public EvalRequest {
    Fields.require(expression, "expression");
  }

  public static EvalRequestBuilder builder() {
    return EvalRequestBuilder.builder();
  }

  public EvalRequestBuilder toBuilder() {
    return EvalRequestBuilder.builder(this);
  }
}

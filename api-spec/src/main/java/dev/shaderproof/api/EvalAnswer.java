package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type and value of an expression.
 *
 * @param value From the checker's constant folder.
 * @param driverValue With driver.
 * @param driverValues With drivers.
 * @param agree Whether every driver that computed a value matches the folder.
 */
@Buildable
public record EvalAnswer(
    boolean ok,
    @Nullable Phase failedAt,
    List<Diagnostic> diagnostics,
    @Nullable String type,
    @Nullable Value value,
    @Nullable DriverRef driver,
    @Nullable Value driverValue,
    @Nullable List<DriverValue> driverValues,
    @Nullable Boolean agree) {
  public EvalAnswer {
    diagnostics = Fields.orEmpty(diagnostics);
  }

  public static EvalAnswerBuilder builder() {
    return EvalAnswerBuilder.builder();
  }

  public EvalAnswerBuilder toBuilder() {
    return EvalAnswerBuilder.builder(this);
  }
}

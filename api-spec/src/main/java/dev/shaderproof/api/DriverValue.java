package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one driver made of an expression.
 *
 * @param value Absent when the driver could not compute it.
 * @param agrees Whether it matches the folder, within the precision that GLSL asks for.
 */
@Buildable
public record DriverValue(
    DriverRef driver,
    @Nullable Value value,
    @Nullable Boolean agrees,
    List<Diagnostic> diagnostics) {
  public DriverValue {
    Fields.require(driver, "driver");
    diagnostics = Fields.orEmpty(diagnostics);
  }

  public static DriverValueBuilder builder() {
    return DriverValueBuilder.builder();
  }

  public DriverValueBuilder toBuilder() {
    return DriverValueBuilder.builder(this);
  }
}

package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * State that the compatibility profile shows to shaders.
 *
 * @param modelView A mat4. Default: identity.
 * @param projection A mat4. Default: identity.
 * @param clipPlanes gl_ClipPlane[0] onwards, in eye space.
 * @param flatShading True stops gl_Color being interpolated.
 */
@Buildable
public record LegacyState(
    @Nullable Value modelView,
    @Nullable Value projection,
    @Nullable List<List<Double>> clipPlanes,
    @Nullable Boolean flatShading) {
  public static LegacyStateBuilder builder() {
    return LegacyStateBuilder.builder();
  }

  public LegacyStateBuilder toBuilder() {
    return LegacyStateBuilder.builder(this);
  }
}

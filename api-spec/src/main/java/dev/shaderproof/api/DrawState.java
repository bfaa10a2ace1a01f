package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fixed-function state of a draw.
 *
 * @param depthTest Default: less for the built-in cube and sphere, else no test.
 * @param depthWrite Default true.
 * @param blend Default: no blending.
 * @param cull Default none.
 * @param frontFace Default counter-clockwise.
 * @param viewport Default: the whole frame.
 * @param clipDistances The clip distances or planes that are on. Default: the planes given, or the
 *     distances that the shader declares.
 * @param polygonMode Default fill.
 * @param provokingVertex Default last.
 * @param patchOuterLevels Four tessellation levels, used when there is no control shader.
 * @param patchInnerLevels Two tessellation levels, used when there is no control shader.
 */
@Buildable
public record DrawState(
    @Nullable CompareFunction depthTest,
    @Nullable Boolean depthWrite,
    @Nullable Blend blend,
    @Nullable Cull cull,
    @Nullable Winding frontFace,
    @Nullable Region viewport,
    @Nullable List<Integer> clipDistances,
    @Nullable PolygonMode polygonMode,
    @Nullable ProvokingVertex provokingVertex,
    @Nullable List<Double> patchOuterLevels,
    @Nullable List<Double> patchInnerLevels) {
  public static DrawStateBuilder builder() {
    return DrawStateBuilder.builder();
  }

  public DrawStateBuilder toBuilder() {
    return DrawStateBuilder.builder(this);
  }
}

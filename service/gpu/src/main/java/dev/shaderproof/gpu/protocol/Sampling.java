package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.CompareFunction;
import dev.shaderproof.api.DepthMode;
import dev.shaderproof.api.Filter;
import dev.shaderproof.api.Wrap;
import java.util.List;
import java.util.Optional;

/**
 * How a sampler reads its texture.
 *
 * @param compare for shadow samplers
 * @param depthMode heeded in compatibility contexts only
 * @param borderColor RGBA for clamp-to-border, or none for zeros; whole numbers for integer formats
 */
public record Sampling(
    Filter minFilter,
    Filter magFilter,
    Wrap wrapS,
    Wrap wrapT,
    Wrap wrapR,
    Optional<CompareFunction> compare,
    Optional<DepthMode> depthMode,
    List<Double> borderColor) {

  public static Sampling of(Filter filter, Wrap wrap) {
    return new Sampling(
        filter, filter, wrap, wrap, wrap, Optional.empty(), Optional.empty(), List.of());
  }
}

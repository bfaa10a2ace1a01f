package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.source.Span;
import org.jspecify.annotations.Nullable;

/** One pair of brackets, with no size when it is {@code []}. */
public record ArraySize(@Nullable Expression size, Span span) {}

package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parsed shader.
 *
 * @param invariantAll the {@code #pragma STDGL invariant(all)}, if there is one
 */
public record TranslationUnit(List<Declaration> declarations, @Nullable Span invariantAll) {}

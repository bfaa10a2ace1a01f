package dev.shaderproof.glsl;

import dev.shaderproof.glsl.constant.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of evaluating a constant expression.
 *
 * @param diagnostics in the files {@code expression} and {@code declarations}
 * @param value with its type; null if there was an error
 */
public record EvalResult(List<Diagnostic> diagnostics, @Nullable Constant value) {}

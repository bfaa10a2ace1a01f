package dev.shaderproof.engine.input;

import dev.shaderproof.engine.image.RgbaImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a job's inputs, known to fit.
 *
 * @param drawings the passes in order, and then the job's own
 * @param golden the decoded {@code expected.image}
 */
public record Scene(List<Drawing> drawings, @Nullable RgbaImage golden) {}

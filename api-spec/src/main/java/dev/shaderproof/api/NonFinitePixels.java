package dev.shaderproof.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many pixels have a NaN or an infinite channel.
 *
 * @param first The first such pixel in the data, as [x, y] in gl_FragCoord pixels.
 */
public record NonFinitePixels(int nan, int infinite, @Nullable List<Integer> first) {}

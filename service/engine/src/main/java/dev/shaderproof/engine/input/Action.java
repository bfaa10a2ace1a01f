package dev.shaderproof.engine.input;

import dev.shaderproof.api.Capture;
import dev.shaderproof.api.DrawState;
import dev.shaderproof.gpu.protocol.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step, with the state that is in force for it. A job with no steps has one action.
 *
 * @param step its index among the job's steps
 * @param dispatch three counts
 */
public record Action(
    int step,
    Settings settings,
    DrawState state,
    Command.SetLegacy legacy,
    @Nullable List<Double> clear,
    @Nullable Double clearDepth,
    @Nullable Geometry mesh,
    @Nullable List<Integer> dispatch,
    @Nullable Capture capture) {}

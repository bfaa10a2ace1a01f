package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.glFinish;

import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.context.Scratch;
import dev.shaderproof.gpu.program.Program;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.Reply;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs command lists in one context, which must be current. */
public final class Runner {
  final GlContext context;
  final Scratch scratch;
  final FixedState fixedState;
  final SoleFramebuffers soleFramebuffers = new SoleFramebuffers();
  final SpareTextures spareTextures = new SpareTextures(soleFramebuffers);
  final DepthCopier depthCopier;
  final SharedMemoryScrubber scrubber;
  private final Map<Integer, Program> programs;
  private @Nullable Run kept;

  /** The programs are a live view of those that the worker has, by id. */
  public Runner(GlContext context, Map<Integer, Program> programs, Scratch scratch) {
    this.context = context;
    this.programs = programs;
    this.scratch = scratch;
    fixedState = new FixedState(context);

    depthCopier = new DepthCopier(context);
    scrubber = new SharedMemoryScrubber(context, scratch);
  }

  /**
   * Sends what the commands read back, and then {@link Reply.Done}.
   *
   * @param keep true leaves the run's objects and state for the next commands, if these succeed
   */
  public void run(List<Command> commands, boolean keep, Outbox outbox) throws IOException {
    Run run = kept == null ? new Run(this) : kept.resume();
    kept = null;
    try {
      for (int i = 0; i < commands.size(); i++) {
        try {
          run.execute(commands.get(i), outbox);
        } catch (GlFailure e) {
          finish();
          throw e.at(i);
        }
      }
      finish();
      outbox.finish();
      kept = keep ? run : null;
    } finally {
      // After the reply, so that the caller does not wait for it.
      if (kept == null) {
        run.cleanUp();
      }
    }
  }

  Program program(int id) {
    Program program = programs.get(id);
    if (program == null || program.context() != context.kind()) {
      throw GlFailure.rejected(
          "there is no program " + id + " in the " + context.kind().wireName() + " context");
    }
    return program;
  }

  /** A draw that hangs or crashes must do so in its own job's time. */
  private void finish() {
    glFinish();
    context.checkNotLost();
  }
}

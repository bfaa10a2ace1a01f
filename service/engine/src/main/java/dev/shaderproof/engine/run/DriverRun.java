package dev.shaderproof.engine.run;

import dev.shaderproof.api.Phase;
import dev.shaderproof.engine.driver.DriverException;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.Lease;
import dev.shaderproof.engine.plan.Planner;
import dev.shaderproof.engine.program.CheckedProgram;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Command;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a job that a driver does: compile, link, run and read back. */
final class DriverRun {
  private final JobState state;
  private final Lessor lessor;
  private final @Nullable FrameLoan loan;
  private Phase phase = Phase.COMPILE;

  DriverRun(JobState state, Lessor lessor, @Nullable FrameLoan loan) {
    this.loan = loan;
    this.state = state;
    this.lessor = lessor;
  }

  /**
   * Gives false if the worker had lost its context, and the job should start again.
   *
   * @param again whether this is that second try, which is the last
   */
  boolean run(boolean again) {
    DriverBuild build = new DriverBuild(state, lessor.driver());
    Planner planner = build.newPlanner();
    List<byte[]> results;
    boolean fresh = again;
    for (CheckedProgram program : state.programs) {
      fresh |= program.needsFreshWorker();
    }
    try {
      results = useWorker(build, planner, fresh);
    } catch (DriverException e) {
      if (e.kind() == DriverException.Kind.CONTEXT_LOST && !again) {
        return false;
      }
      throw state.failure(e, phase);
    }
    if (state.route.runs()) {
      state.deliver(build.scene(), planner.readings(), results);
    }
    return true;
  }

  private List<byte[]> useWorker(DriverBuild build, Planner planner, boolean fresh) {
    Duration timeout = Defaults.timeout(state.job, state.report.limits());
    state.stopwatch.lap();
    try (Lease lease = lessor.lease(state.programs, build.sources(), timeout, fresh)) {
      state.timings.queueMs(state.stopwatch.lap());
      List<BuiltProgram> built = build.build(lease);
      if (!state.route.runs()) {
        return List.of();
      }
      phase = Phase.RUN;
      List<Command> commands = planner.plan(build.scene(), built);
      lessor.planned(planner.readings());
      FrameLoan wanted = state.mayLend(planner.readings()) ? loan : null;
      List<byte[]> results =
          lease.run(build.context(), build.aliases().forDriver(commands), wanted);
      state.timings.runMs(state.stopwatch.lap());
      return results;
    }
  }
}

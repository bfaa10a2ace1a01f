package dev.shaderproof.engine.run;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Dialect;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Precheck;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.Drivers;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.Lease;
import dev.shaderproof.engine.driver.Privacy;
import dev.shaderproof.engine.program.CheckedProgram;
import dev.shaderproof.engine.program.CheckerDiagnostics;
import dev.shaderproof.engine.program.ProgramChecker;
import dev.shaderproof.engine.program.Sources;
import dev.shaderproof.engine.request.JobFailure;
import dev.shaderproof.engine.request.JobLimits;
import dev.shaderproof.engine.request.JobValidator;
import dev.shaderproof.engine.request.MemoryBudget;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.glsl.Diagnostic;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.targets.TargetRule;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes jobs through their phases, each to an answer. Safe for many threads. */
public final class Jobs {
  private final Limits limits;
  private final ProgramChecker checker;
  private final MemoryBudget memory;

  public Jobs(Limits limits, ProgramChecker checker) {
    this.limits = limits;
    this.checker = checker;
    this.memory = new MemoryBudget(limits, Limit.PIXEL_BYTES_IN_FLIGHT);
  }

  /** A working driver by its id, or the default one; else a {@link ProblemException}. */
  public static Driver choose(Drivers drivers, @Nullable String id) {
    return DriverFaults.choose(drivers, id);
  }

  /**
   * Answers with the checker alone.
   *
   * @param driver whose extensions and limits the shaders see, if any
   * @param portabilityNotes whether to point out legal code that drivers treat differently
   */
  public Answer check(Job job, @Nullable Driver driver, boolean portabilityNotes) {
    JobValidator.validate(job, Route.CHECK);
    try (MemoryBudget.Account account = memory.open()) {
      JobState state = new JobState(job, Route.CHECK, limits, account);
      state.answer.driver(driver == null ? null : driver.ref());
      try {
        JobLimits.enforce(job, state.report);
        Dialect dialect = Sources.dialect(job);
        for (List<ShaderSource> units : Sources.of(job, dialect)) {
          state.programs.add(checker.check(units, job, dialect, driver, portabilityNotes));
        }
        state.judge(Precheck.ENFORCE);
        if (state.hasInputs()) {
          state.readInputs(List.of());
        }
        return state.finish(null);
      } catch (JobFailure failure) {
        return state.finish(failure.phase());
      }
    }
  }

  /**
   * Checks, and then compiles, renders or computes on the job's driver.
   *
   * @param loan may be given the frame's pixels in the answer's place
   */
  public Answer run(Route route, Job job, Drivers drivers, @Nullable FrameLoan loan) {
    JobValidator.validate(job, route);
    return runValid(
        route, job, new Pooled(drivers, choose(drivers, job.driver()), job.isolationGroup()), loan);
  }

  /** The same on this driver, whichever the job names. */
  public Answer run(Route route, Job job, Lessor lessor) {
    JobValidator.validate(job, route);
    return runValid(route, job, lessor, null);
  }

  private Answer runValid(Route route, Job job, Lessor lessor, @Nullable FrameLoan loan) {
    try {
      return runThroughResets(route, job, lessor, loan);
    } catch (OtherMacrosException e) {
      return runThroughResets(route, OtherMacrosException.instead(job), lessor, loan);
    }
  }

  private Answer runThroughResets(Route route, Job job, Lessor lessor, @Nullable FrameLoan loan) {
    for (boolean again = false; ; again = true) {
      try (MemoryBudget.Account account = memory.open()) {
        JobState state = new JobState(job, route, limits, account);
        try {
          precheck(state, lessor.driver());
          if (new DriverRun(state, lessor, loan).run(again)) {
            return state.finish(null);
          }
        } catch (JobFailure failure) {
          if (failure.phase() == Phase.COMPILE || failure.phase() == Phase.LINK) {
            addExceededLimits(state, lessor.driver());
          }
          return state.finish(failure.phase());
        }
      }
    }
  }

  /** A named driver that refuses a program seldom says what there is too much of, or where. */
  private void addExceededLimits(JobState state, Driver driver) {
    Job job = state.job.toBuilder().targets(List.of()).build();
    if (job.driver() == null || job.precheck() == Precheck.OFF) {
      return;
    }
    Dialect dialect = Sources.dialect(job);
    for (List<ShaderSource> units : Sources.of(job, dialect)) {
      for (Diagnostic finding :
          checker.check(units, job, dialect, driver, false).result().diagnostics()) {
        if (finding.isOf(TargetRule.TARGET_LIMIT)) {
          state.report.add(CheckerDiagnostics.convert(finding));
        }
      }
    }
  }

  /** Makes a player of render jobs, which takes a worker of its own when it loads the first. */
  public Playback play(Drivers drivers) {
    return new Playback(this, drivers, limits, memory);
  }

  /** Gives the job its programs as this driver will get them, or ends it. */
  void precheck(JobState state, Driver driver) {
    Job job = state.job;
    state.answer.driver(driver.ref());
    JobLimits.enforce(job, state.report);
    Dialect dialect = Sources.dialect(job);
    for (List<ShaderSource> units : Sources.of(job, dialect)) {
      state.programs.add(checker.prepare(units, job, dialect, driver, state.route));
    }
    state.judge(requireNonNullElse(job.precheck(), Precheck.ENFORCE));
  }

  private record Pooled(Drivers drivers, Driver driver, @Nullable String group) implements Lessor {
    @Override
    public Lease lease(
        List<CheckedProgram> programs,
        List<ProgramSource> sources,
        Duration timeout,
        boolean fresh) {
      return drivers.lease(driver.id(), sources, timeout, new Privacy(fresh, group));
    }
  }
}

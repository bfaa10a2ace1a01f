package dev.shaderproof.engine.run;

import static java.util.Objects.requireNonNull;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.DriverException;
import dev.shaderproof.engine.driver.Drivers;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.Lease;
import dev.shaderproof.engine.driver.ReservedWorker;
import dev.shaderproof.engine.input.Scene;
import dev.shaderproof.engine.input.Settings;
import dev.shaderproof.engine.plan.PassPictures;
import dev.shaderproof.engine.plan.Planner;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.engine.request.JobFailure;
import dev.shaderproof.engine.request.JobValidator;
import dev.shaderproof.engine.request.MemoryBudget;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a render job frame by frame on a worker of its own, where its passes stay between frames.
 * One thread at a time may use it, and any may close it.
 */
public final class Playback implements AutoCloseable {
  /** A job whose run is open on the worker. */
  private record Loaded(Job job, DriverBuild build, Planner planner) {}

  private final Jobs jobs;
  private final Drivers drivers;
  private final Limits limits;
  private final MemoryBudget memory;
  private volatile @Nullable ReservedWorker worker;
  private volatile boolean closed;
  private @Nullable Loaded loaded;
  private boolean keptPasses;

  Playback(Jobs jobs, Drivers drivers, Limits limits, MemoryBudget memory) {
    this.jobs = jobs;
    this.drivers = drivers;
    this.limits = limits;
    this.memory = memory;
  }

  /**
   * Checks, builds and uploads a job, and draws nothing. One that fails leaves the earlier job
   * playing, unless it has another driver or fails on the driver while it is uploaded.
   *
   * @param keepPasses whether a pass takes over the frame of one of its name, size and format
   */
  public Answer load(Job job, boolean keepPasses) {
    JobValidator.validate(job, Route.RENDER);
    if (!job.steps().isEmpty()) {
      throw ProblemException.badRequest("/steps", "a job with 'steps' has no frames to play");
    }
    Driver driver = Jobs.choose(drivers, job.driver());
    try {
      return load(job, driver, keepPasses);
    } catch (OtherMacrosException e) {
      return load(OtherMacrosException.instead(job), driver, keepPasses);
    }
  }

  private Answer load(Job job, Driver driver, boolean keepPasses) {
    return answer(
        job,
        state -> {
          jobs.precheck(state, driver);
          open(state, new DriverBuild(state, driver), driver, keepPasses);
        });
  }

  /** Whether there is a job to draw. Its loss or its worker's ends that, until the next load. */
  public boolean isPlaying() {
    return loaded != null && requireNonNull(worker).isAlive();
  }

  /** Whether every pass that the job reads took over a frame when it was loaded. */
  public boolean keptPasses() {
    return keptPasses;
  }

  /**
   * Draws every pass once, and answers as a render does. Only for one that {@link #isPlaying}.
   *
   * @param frame sets Shadertoy's clock
   * @param uniforms set after the clock, and kept. Names that no program declares are ignored.
   * @param loan may be given the frame's pixels in the answer's place
   */
  public Answer next(int frame, Map<String, Value> uniforms, FrameLoan loan) {
    Loaded playing = requireNonNull(loaded, "no job is loaded");
    return answer(playing.job(), state -> draw(state, playing, frame, uniforms, loan));
  }

  /** Ends the worker, and with it any draw. */
  @Override
  public void close() {
    closed = true;
    ReservedWorker last = worker;
    if (last != null) {
      last.close();
    }
  }

  private Answer answer(Job job, Consumer<JobState> work) {
    try (MemoryBudget.Account account = memory.open()) {
      JobState state = new JobState(job, Route.RENDER, limits, account);
      try {
        work.accept(state);
        return state.finish(null);
      } catch (JobFailure failure) {
        return state.finish(failure.phase());
      }
    }
  }

  private void open(JobState state, DriverBuild build, Driver driver, boolean keepPasses) {
    Phase phase = Phase.COMPILE;
    try {
      ReservedWorker own = workerOf(driver, build.context());
      Loaded earlier = loaded;
      List<ProgramSource> inUse = new ArrayList<>(build.sources());
      inUse.addAll(earlier == null ? List.of() : earlier.build().sources());
      List<BuiltProgram> built;
      try (Lease lease = own.lease(inUse, Defaults.timeout(state.job, limits))) {
        built = build.build(lease);
      }
      phase = Phase.RUN;
      PassPictures pictures =
          earlier == null || !keepPasses
              ? PassPictures.NONE
              : earlier
                  .planner()
                  .readPasses(
                      state.footprint,
                      limits.get(Limit.OUTPUT_BYTES),
                      reads -> run(earlier, reads, /* keep= */ true));
      Loaded next = new Loaded(state.job, build, build.newPlanner());
      List<Command> opening = next.planner().planOpening(build.scene(), built, pictures);
      if (earlier != null) {
        run(earlier, List.of(), /* keep= */ false);
      }
      run(next, opening, /* keep= */ true);
      keptPasses = next.planner().findsItsPassesIn(pictures);
    } catch (DriverException e) {
      throw state.failure(e, phase);
    }
  }

  private ReservedWorker workerOf(Driver driver, ContextKind context) {
    ReservedWorker own = worker;
    if (own == null || !own.isAlive() || !own.driver().id().equals(driver.id())) {
      loaded = null;
      if (own != null) {
        own.close();
      }
      own = drivers.reserve(driver.id(), context);
      worker = own;
      if (closed) {
        own.close();
      }
    }
    return own;
  }

  private void draw(
      JobState state, Loaded playing, int frame, Map<String, Value> uniforms, FrameLoan loan) {
    state.answer.driver(requireNonNull(worker).driver().ref());
    Scene scene = playing.build().scene();
    List<Settings> values = scene.readValues(uniforms, state.job, state.report, state.footprint);
    List<byte[]> results;
    try {
      List<Command> commands = planFrame(state, playing, frame, values);
      FrameLoan wanted = state.mayLend(playing.planner().readings()) ? loan : null;
      results = run(playing, commands, /* keep= */ true, wanted);
    } catch (DriverException e) {
      throw state.failure(e, Phase.RUN);
    }
    state.timings.runMs(state.stopwatch.lap());
    state.deliver(scene, playing.planner().readings(), results);
  }

  private List<Command> planFrame(
      JobState state, Loaded playing, int frame, List<Settings> values) {
    try {
      return playing.planner().planFrame(frame, values, state.report, state.footprint);
    } catch (JobFailure | ProblemException e) {
      // The planner is now part of a frame ahead of the worker.
      run(playing, List.of(), /* keep= */ false);
      throw e;
    }
  }

  private List<byte[]> run(Loaded job, List<Command> commands, boolean keep) {
    return run(job, commands, keep, null);
  }

  private List<byte[]> run(
      Loaded job, List<Command> commands, boolean keep, @Nullable FrameLoan loan) {
    loaded = null;
    Duration timeout = Defaults.timeout(job.job(), limits);
    List<byte[]> results =
        requireNonNull(worker)
            .run(
                job.build().context(),
                job.build().aliases().forDriver(commands),
                keep,
                loan,
                timeout);
    loaded = keep ? job : null;
    return results;
  }
}

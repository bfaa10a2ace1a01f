package dev.shaderproof.engine;

import static java.util.Objects.requireNonNull;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AssistAnswer;
import dev.shaderproof.api.AssistRequest;
import dev.shaderproof.api.Comparison;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.EvalAnswer;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.api.Timings;
import dev.shaderproof.api.TraceAnswer;
import dev.shaderproof.api.TraceRequest;
import dev.shaderproof.engine.assist.Assistance;
import dev.shaderproof.engine.compare.Comparer;
import dev.shaderproof.engine.compare.Evaluator;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.config.EngineListener;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.Drivers;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.program.ProgramChecker;
import dev.shaderproof.engine.reference.ReferenceDriver;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.engine.run.Jobs;
import dev.shaderproof.engine.run.Playback;
import dev.shaderproof.engine.stream.Player;
import dev.shaderproof.engine.trace.Tracing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs in this process, with drivers in child processes that start when first needed. Making
 * one, and checking with it, starts no process and no thread.
 */
public final class Engine implements ShaderService, Player, FrameLender {
  private final EngineConfig config;
  private final ProgramChecker checker;
  private final Jobs jobs;
  private @Nullable Drivers drivers;
  private @Nullable ReferenceDriver reference;
  private @Nullable Comparer comparer;
  private @Nullable Assistance assistance;
  private boolean closed;

  public Engine(EngineConfig config) {
    this.config = config;
    this.checker = new ProgramChecker(config.limits());
    this.jobs = new Jobs(config.limits(), checker);
  }

  public Limits limits() {
    return config.limits();
  }

  public EngineListener listener() {
    return config.listener();
  }

  /** Starts the default driver in the background, so that the first job does not wait for it. */
  public void warmUp() {
    pools().warmUp(null);
  }

  /** Says whether a job could run on the default driver now. Never blocks. */
  public Readiness readiness() {
    try {
      Optional<String> obstacle = pools().whyNotReady();
      return new Readiness(obstacle.isEmpty(), obstacle.orElse("ready"));
    } catch (ProblemException e) {
      return new Readiness(false, e.problem().detail());
    }
  }

  @Override
  public Answer check(Job job) {
    if (Driver.REFERENCE.equals(job.driver())) {
      return check(job, ReferenceDriver.describe());
    }
    return check(job, job.driver() == null ? null : Jobs.choose(pools(), job.driver()));
  }

  /** Checks with the extensions and limits of this driver, wherever it is, not of the job's. */
  public Answer check(Job job, @Nullable Driver driver) {
    return counted(Route.CHECK, jobs.check(job, driver, /* portabilityNotes= */ false));
  }

  @Override
  public EvalAnswer eval(EvalRequest request) {
    return eval(request, this);
  }

  /** Evaluates here, and reaches drivers only through {@code via}. */
  public EvalAnswer eval(EvalRequest request, ShaderService via) {
    return new Evaluator(config.limits(), checker).eval(request, via);
  }

  @Override
  public Answer compile(Job job) {
    return run(Route.COMPILE, job, null);
  }

  @Override
  public Answer render(Job job) {
    return run(Route.RENDER, job, null);
  }

  @Override
  public Answer render(Job job, FrameLoan loan) {
    return run(Route.RENDER, job, loan);
  }

  @Override
  public Answer compute(Job job) {
    return run(Route.COMPUTE, job, null);
  }

  @Override
  public TraceAnswer trace(TraceRequest request) {
    return Tracing.trace(request, reference(), config.limits());
  }

  @Override
  public Comparison compare(Job job) {
    return compare(job, this);
  }

  /** Checks and compares here, and reaches drivers only through {@code via}. */
  public Comparison compare(Job job, ShaderService via) {
    return comparer().compare(job, via);
  }

  @Override
  public AssistAnswer assist(AssistRequest request) {
    return assistance().assist(request);
  }

  @Override
  public List<Driver> drivers() {
    return Stream.concat(pools().list().stream(), Stream.of(ReferenceDriver.describe())).toList();
  }

  private Answer run(Route route, Job job, @Nullable FrameLoan loan) {
    return counted(route, reference().run(route, job, () -> jobs.run(route, job, pools(), loan)));
  }

  @Override
  public Playback newPlayback() {
    return jobs.play(pools());
  }

  @Override
  public void requirePlayable(Job job) {
    if (Driver.REFERENCE.equals(job.driver())) {
      throw Player.cannotPlay("the reference driver does not stream");
    }
  }

  private Answer counted(Route route, Answer answer) {
    String driver = answer.driver() == null ? EngineListener.NO_DRIVER : answer.driver().id();
    Timings timings = requireNonNull(answer.timings());
    config.listener().jobFinished(route.wireName(), driver, answer.ok(), timings);
    return answer;
  }

  private synchronized Drivers pools() {
    requireOpen();
    if (drivers == null) {
      drivers = new Drivers(config);
    }
    return drivers;
  }

  private synchronized ReferenceDriver reference() {
    requireOpen();
    if (reference == null) {
      int threads = Runtime.getRuntime().availableProcessors();
      reference = new ReferenceDriver(config.limits(), jobs, checker, threads);
    }
    return reference;
  }

  private void requireOpen() {
    if (closed) {
      throw ProblemException.of(503, "Stopped", "the service has stopped");
    }
  }

  private synchronized Assistance assistance() {
    if (assistance == null) {
      assistance = new Assistance(config.limits(), checker);
    }
    return assistance;
  }

  private synchronized Comparer comparer() {
    if (comparer == null) {
      comparer = new Comparer(config.limits(), jobs, checker, reference());
    }
    return comparer;
  }

  @Override
  public void close() {
    Drivers started;
    synchronized (this) {
      closed = true;
      started = drivers;
      if (reference != null) {
        reference.close();
      }
    }
    if (started != null) {
      started.close();
    }
  }
}

package dev.shaderproof.engine.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Stage;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.driver.Lease;
import dev.shaderproof.engine.input.Scene;
import dev.shaderproof.engine.plan.Planner;
import dev.shaderproof.engine.program.Aliases;
import dev.shaderproof.engine.program.BuildLogs;
import dev.shaderproof.engine.program.CheckedProgram;
import dev.shaderproof.engine.program.DriverPrograms;
import dev.shaderproof.engine.program.DriverReflections;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.engine.request.ServiceRule;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a job that makes its programs: what a driver is given, and what it says to that. */
final class DriverBuild {
  private final JobState state;
  private final Job job;
  private final ContextKind context;
  private final Driver driver;
  private final Aliases aliases;
  private final List<ProgramSource> sources = new ArrayList<>();
  private @Nullable Scene scene;

  /** Ends the job if there is any fault that needs no worker to be seen. */
  DriverBuild(JobState state, Driver driver) {
    this.state = state;
    this.job = state.job;
    this.driver = driver;
    this.aliases = new Aliases(state.programs);
    requireStages();
    boolean understood = true;
    for (CheckedProgram program : state.programs) {
      DriverPrograms.reportUnsupported(program, driver, state.report);
      understood &= program.isUnderstood();
    }
    state.report.endPhase(Phase.COMPILE);
    // Where the checker is in doubt, the inputs wait for the driver's reflection.
    if (understood) {
      scene = state.readInputs(List.of());
    }
    context = DriverPrograms.context(state.programs, job, driver);

    for (CheckedProgram program : state.programs) {
      sources.add(
          DriverPrograms.of(program, job, context, state.route)
              .linkedAs(job.separable(), job.geometryLayout()));
    }
    if (state.route == Route.RENDER) {
      state.report.within(Limit.OUTPUT_BYTES, Defaults.frameBytes(job), "/format");
      state.footprint.reserve(Defaults.frameBytes(job));
    }
  }

  ContextKind context() {
    return context;
  }

  Aliases aliases() {
    return aliases;
  }

  List<ProgramSource> sources() {
    return sources;
  }

  Planner newPlanner() {
    return new Planner(job, driver, context, state.report, state.footprint);
  }

  /** The job's inputs, once it has linked. */
  Scene scene() {
    return requireNonNull(scene);
  }

  /** Ends the job if the driver refuses a program, or an input does not fit one. */
  List<BuiltProgram> build(Lease lease) {
    boolean cached = true;
    for (ProgramSource source : sources) {
      cached &= lease.isCached(source);
    }
    state.timings.programCached(cached);
    BuildLogs logs = new BuildLogs(state.report);
    List<BuiltProgram> built = new ArrayList<>();
    try {
      for (int i = 0; i < sources.size(); i++) {
        built.add(aliases.forUser(lease.build(sources.get(i))));
        if (DriverPrograms.hasOtherMacros(state.programs.get(i), built.get(i))) {
          throw new OtherMacrosException();
        }
        logs.add(state.programs.get(i), built.get(i));
      }
    } finally {
      state.timings.compileMs(state.stopwatch.lap());
      state.answer.compileLogs(logs.compiles()).linkLog(logs.link());
    }
    BuiltProgram main = built.get(built.size() - 1);
    if (Defaults.isOn(job.driverReflection()) && main.linked()) {
      state.answer.driverReflection(DriverReflections.of(main.reflection()));
    }
    if (scene == null && requireNonNullElse(job.link(), true)) {
      scene = state.readInputs(built);
    }
    return built;
  }

  private void requireStages() {
    for (int i = 0; state.route.runs() && i < state.programs.size(); i++) {
      boolean isPass = i < job.passes().size();
      boolean computes = state.programs.get(i).has(Stage.COMPUTE);
      if (computes != (!isPass && state.route == Route.COMPUTE)) {
        state.report.add(
            ServiceRule.WRONG_JOB_KIND,
            (isPass ? "/passes/" + i : "") + "/shaders",
            computes
                ? "a compute shader cannot be drawn"
                : "there is no compute shader to dispatch",
            isPass ? null : "ask to " + (computes ? "compute" : "render") + " instead");
      }
    }
    state.report.endPhase(Phase.INPUTS);
  }
}

package dev.shaderproof.engine.run;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AnswerBuilder;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Precheck;
import dev.shaderproof.api.Resources;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.api.Timings;
import dev.shaderproof.api.TimingsBuilder;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.DriverException;
import dev.shaderproof.engine.input.Scene;
import dev.shaderproof.engine.input.SceneReader;
import dev.shaderproof.engine.input.declared.Declarations;
import dev.shaderproof.engine.plan.Reading;
import dev.shaderproof.engine.program.CheckedProgram;
import dev.shaderproof.engine.program.CheckerDiagnostics;
import dev.shaderproof.engine.program.CheckerReflections;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.engine.request.Footprint;
import dev.shaderproof.engine.request.JobFailure;
import dev.shaderproof.engine.request.MemoryBudget;
import dev.shaderproof.engine.request.Report;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.engine.targets.ResourceLists;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job on its way: what was asked, and the answer so far. */
final class JobState {
  final Job job;
  final Route route;
  final Report report;
  final Footprint footprint;
  final List<CheckedProgram> programs = new ArrayList<>();
  final TimingsBuilder timings = Timings.builder();
  final Stopwatch stopwatch = new Stopwatch();
  AnswerBuilder answer = Answer.builder();

  JobState(Job job, Route route, Limits limits, MemoryBudget.Account memory) {
    this.job = job;
    this.route = route;
    this.report = new Report(job, limits);
    this.footprint = new Footprint(report, memory);
  }

  /** Takes the checker's verdicts, and ends the job if they and the mode call for it. */
  void judge(Precheck precheck) {
    timings.checkMs(stopwatch.lap());
    Resources resources = null;
    for (CheckedProgram program : programs) {
      CheckerDiagnostics.report(program.result(), precheck, report);
      if (program.result().incomplete()) {
        answer.incomplete(true);
      }
      if (program.resources() != null) {
        resources = ResourceLists.joined(resources, program.resources());
      }
    }
    answer.reflection(CheckerReflections.of(programs)).resources(resources);
    report.endPhase(Phase.CHECK);
  }

  /** Holds the inputs against the declarations, and against the driver's own if it has linked. */
  Scene readInputs(List<BuiltProgram> built) {
    List<Declarations> declarations = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      CheckedProgram program = programs.get(i);
      boolean askDriver = !built.isEmpty() && !program.isUnderstood();
      declarations.add(Declarations.of(program, askDriver ? built.get(i).reflection() : null));
    }
    return new SceneReader(job, route, declarations, report, footprint).read();
  }

  /** Whether the job gives anything to hold against its shaders. */
  boolean hasInputs() {
    return !job.uniforms().isEmpty()
        || !job.buffers().isEmpty()
        || !job.textures().isEmpty()
        || !job.passes().isEmpty()
        || !job.steps().isEmpty()
        || !job.probes().isEmpty()
        || job.mesh() != null
        || job.legacy() != null
        || job.format() != null
        || job.expected() != null;
  }

  /** Whether nothing here looks at the pixels of the frame, which may then be lent. */
  boolean mayLend(List<Reading> readings) {
    return job.encoding() == Encoding.RAW
        && job.expected() == null
        && !Defaults.isOn(job.sanitize())
        && job.probes().isEmpty()
        && readings.get(readings.size() - 1).beginsWithPlainFrame();
  }

  /** Puts what a run read back into the answer. */
  void deliver(Scene scene, List<Reading> readings, List<byte[]> results) {
    List<Snapshot> snapshots = new ArrayList<>();
    for (Reading reading : readings) {
      snapshots.add(reading.snapshot(results, job.probes()));
    }
    Snapshot last = snapshots.remove(snapshots.size() - 1);
    answer
        .framebuffers(last.framebuffers().isEmpty() ? null : last.framebuffers())
        .depth(last.depth())
        .images(last.images())
        .buffers(last.buffers())
        .snapshots(snapshots.isEmpty() ? null : snapshots);
    answer = Encoder.encode(answer.build(), job.encoding());
    timings.encodeMs(stopwatch.lap());
    if (job.expected() != null) {
      answer.golden(Golden.judge(last, job.expected(), scene.golden(), report));
    }
    report.endPhase(Phase.RUN);
  }

  /** Reports what went wrong with the driver. Throws a problem if the job is not at fault. */
  JobFailure failure(DriverException fault, Phase phase) {
    report.add(DriverFaults.diagnose(fault, report.limits()));
    return new JobFailure(phase);
  }

  Answer finish(@Nullable Phase failedAt) {
    return answer
        .ok(failedAt == null)
        .failedAt(failedAt)
        .diagnostics(report.diagnostics())
        .timings(timings.totalMs(stopwatch.total()).build())
        .build();
  }
}

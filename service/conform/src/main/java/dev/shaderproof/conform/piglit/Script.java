package dev.shaderproof.conform.piglit;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Capture;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.api.Step;
import dev.shaderproof.api.StepBuilder;
import dev.shaderproof.api.Value;
import dev.shaderproof.conform.Outcome;
import dev.shaderproof.conform.Picture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A test's commands as the steps of a job, and what must hold of its answer. */
final class Script {
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Value> initialBuffers = new LinkedHashMap<>();
  private final List<Expectation> expectations = new ArrayList<>();
  private @Nullable String knownFailure;

  /** Looks at a snapshot, and says what is wrong with it. */
  interface Probe {
    Optional<Mismatch> inspect(Snapshot snapshot);
  }

  /** The pictures are made only for a report that shows them. */
  record Mismatch(String message, Supplier<List<Picture>> pictures) {
    static Optional<Mismatch> unless(boolean holds, String message) {
      return holds ? Optional.empty() : Optional.of(new Mismatch(message, List::of));
    }
  }

  private record Expectation(Line line, int step, Probe probe) {}

  List<Step> steps() {
    return steps;
  }

  Map<String, Value> initialBuffers() {
    return initialBuffers;
  }

  void add(StepBuilder step) {
    steps.add(step.build());
  }

  /** Probes what the steps so far have left. Probes in a row share one snapshot. */
  void expect(Line line, boolean needsDepth, Probe probe) {
    if (steps.isEmpty()) {
      add(Step.builder());
    }
    int last = steps.size() - 1;
    Step step = steps.get(last);
    if (step.capture() == null || needsDepth) {
      steps.set(
          last, step.toBuilder().capture(Capture.builder().depth(needsDepth).build()).build());
    }
    expectations.add(new Expectation(line, last, probe));
  }

  /** Records a failure that needs no run to be seen. */
  void fail(Line line, String message) {
    if (knownFailure == null) {
      knownFailure = line.explain(message);
    }
  }

  Outcome judge(Answer answer, String log, boolean keepPictures) {
    if (knownFailure != null) {
      return Outcome.fail(knownFailure, log, List.of());
    }
    Map<Integer, Snapshot> snapshots = new HashMap<>();
    Objects.requireNonNullElse(answer.snapshots(), List.<Snapshot>of())
        .forEach(snapshot -> snapshots.put(snapshot.step(), snapshot));
    for (Expectation expectation : expectations) {
      Snapshot snapshot =
          Objects.requireNonNull(snapshots.get(expectation.step()), "a step's snapshot");
      Optional<Mismatch> mismatch = expectation.probe().inspect(snapshot);
      if (mismatch.isPresent()) {
        return Outcome.fail(
            expectation.line().explain(mismatch.get().message()),
            log,
            keepPictures ? mismatch.get().pictures().get() : List.of());
      }
    }
    List<Framebuffer> frames = answer.framebuffers();
    boolean drew = keepPictures && frames != null && !frames.isEmpty();
    return Outcome.pass(
        log,
        drew
            ? List.of(new Frame(Objects.requireNonNull(frames).get(0)).picture("drawn"))
            : List.of());
  }
}

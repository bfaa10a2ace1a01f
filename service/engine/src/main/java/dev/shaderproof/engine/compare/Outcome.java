package dev.shaderproof.engine.compare;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Origin;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.request.ServiceRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One driver's answer, with its pictures raw. */
record Outcome(String driver, Answer answer) {
  /** What a driver made of the job. */
  enum Verdict {
    ACCEPTED("accepts it"),
    REJECTED("rejects it"),
    FAILED("fails on it"),
    NOT_ASKED("was not asked"),
    UNSUPPORTED("lacks what it needs");

    private final String phrase;

    Verdict(String phrase) {
      this.phrase = phrase;
    }
  }

  Verdict verdict() {
    if (!answer.ok() && answer.hasCode(Diagnostic.UNSUPPORTED_BY_DRIVER)) {
      return Verdict.UNSUPPORTED;
    }
    Phase phase = answer.failedAt();
    if (phase == null || answer.golden() != null) {
      return Verdict.ACCEPTED;
    }
    if (phase == Phase.CHECK || phase == Phase.INPUTS) {
      return Verdict.NOT_ASKED;
    }
    boolean rejected =
        answer.hasCode(ServiceRule.DRIVER_COMPILE_ERROR.wireName())
            || answer.hasCode(ServiceRule.DRIVER_LINK_ERROR.wireName());
    return rejected ? Verdict.REJECTED : Verdict.FAILED;
  }

  /** The error that ended the job, as opposed to those that the checker only advised of. */
  @Nullable Diagnostic cause() {
    return answer.errors().stream()
        .filter(error -> error.origin() != Origin.CHECKER || answer.failedAt() == Phase.CHECK)
        .findFirst()
        .orElse(null);
  }

  String describe() {
    Diagnostic cause = verdict() == Verdict.ACCEPTED ? null : cause();
    return driver + " " + verdict().phrase + (cause == null ? "" : " (" + cause.message() + ")");
  }

  /** Every picture, by a name that is the same on each driver. */
  Map<String, Framebuffer> pictures() {
    Map<String, Framebuffer> pictures = new LinkedHashMap<>();
    moments()
        .forEach(
            (prefix, moment) -> {
              List<Framebuffer> all = new ArrayList<>(moment.framebuffers());
              all.addAll(requireNonNullElse(moment.images(), List.of()));
              all.forEach(picture -> pictures.put(prefix + picture.name(), picture));
              if (moment.depth() != null) {
                pictures.put(prefix + "gl_FragDepth", moment.depth());
              }
            });
    return pictures;
  }

  /** Every buffer, likewise. */
  Map<String, Value> buffers() {
    Map<String, Value> buffers = new LinkedHashMap<>();
    moments()
        .forEach(
            (prefix, moment) -> {
              if (moment.buffers() != null) {
                moment.buffers().forEach((name, value) -> buffers.put(prefix + name, value));
              }
            });
    return buffers;
  }

  private Map<String, Snapshot> moments() {
    Map<String, Snapshot> moments = new LinkedHashMap<>();
    List<Framebuffer> frames = requireNonNullElse(answer.framebuffers(), List.of());
    moments.put("", new Snapshot(-1, frames, answer.depth(), answer.images(), answer.buffers()));
    if (answer.snapshots() != null) {
      answer.snapshots().forEach(each -> moments.put("steps[" + each.step() + "].", each));
    }
    return moments;
  }
}

package dev.shaderproof.engine.stream;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Dialect;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Precision;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.program.Sources;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.engine.run.Playback;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The job that a stream plays, and how far it has come. Only the stream's thread uses it. */
final class Reel {
  private final Player player;
  private final Playback playback;
  private final Limits limits;
  private @Nullable Job job;
  private boolean shadertoy;
  private int nextFrame;

  Reel(Player player, Playback playback, Limits limits) {
    this.player = player;
    this.playback = playback;
    this.limits = limits;
  }

  /** A job that fails, or is refused, leaves the earlier one playing. */
  Answer load(Controls.Load load) {
    Job wanted = load.job() == null ? job : load.job();
    if (wanted == null) {
      throw ProblemException.badRequest("/restart", "there is no job to restart yet");
    }
    Answer answer;
    try {
      answer = playback.load(playable(wanted), !load.restart());
    } catch (ProblemException e) {
      throw e.within("/job");
    }
    if (answer.ok()) {
      job = wanted;
      shadertoy = Sources.dialect(wanted) == Dialect.SHADERTOY;
      // Shaders fill an empty buffer when iFrame is 0.
      nextFrame = load.restart() || !playback.keptPasses() ? 0 : nextFrame;
    }
    return answer;
  }

  private Job playable(Job wanted) {
    player.requirePlayable(wanted);
    if (wanted.precision() == Precision.MINIMUM) {
      throw Player.cannotPlay("only the reference driver has the minimum precision");
    }
    if (Defaults.isOn(wanted.sanitize()) || wanted.expected() != null) {
      String field = wanted.expected() == null ? "sanitize" : "expected";
      throw ProblemException.badRequest("/" + field, "'" + field + "' is for /v1/render");
    }
    requireSmall(Defaults.frameBytes(wanted));
    Encoding encoding = wanted.encoding() == null ? Encoding.RAW : wanted.encoding();
    return wanted.toBuilder().encoding(encoding).frames(null).build();
  }

  boolean hasJob() {
    return job != null;
  }

  /** Whether the worker has gone, and the passes with it. */
  boolean isLost() {
    return job != null && !playback.isPlaying();
  }

  boolean isShadertoy() {
    return shadertoy;
  }

  int nextFrame() {
    return nextFrame;
  }

  Answer draw(Map<String, Value> uniforms, FrameLoan loan) {
    Answer answer = playback.next(nextFrame, uniforms, loan);
    if (answer.ok()) {
      nextFrame++;
    }
    ByteBuffer lent = loan.pixels();
    requireSmall(
        (lent == null ? 0 : lent.remaining())
            + answer.pictures().stream().mapToLong(picture -> picture.data().length).sum());
    return answer;
  }

  private void requireSmall(long frameBytes) {
    if (frameBytes > limits.get(Limit.STREAM_FRAME_BYTES)) {
      throw ProblemException.tooLarge(
          "", limits.describeExcess(Limit.STREAM_FRAME_BYTES, frameBytes));
    }
  }
}

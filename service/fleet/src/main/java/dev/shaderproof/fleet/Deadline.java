package dev.shaderproof.fleet;

import dev.shaderproof.api.Job;
import dev.shaderproof.engine.Limit;
import dev.shaderproof.engine.Limits;
import java.time.Duration;
import java.util.Objects;

/** A job's one deadline, through its wait for a worker and its second try. */
final class Deadline {
  private static final int DEFAULT_MILLIS = 10_000;

  /** Less than this is not taken off a job's time, so that a timeout names the caller's figure. */
  private static final int NEGLIGIBLE_MILLIS = 100;

  /** The worker enforces the deadline. This is for starting a driver and moving a large frame. */
  private static final Duration GRACE = Duration.ofSeconds(60);

  private final long start = System.nanoTime();
  private final int asked;
  private final int allowed;

  Deadline(Job job, Limits limits) {
    int most = limits.get(Limit.TIMEOUT_MS);
    asked = Objects.requireNonNullElse(job.timeoutMs(), Math.min(DEFAULT_MILLIS, most));
    allowed = Math.max(1, Math.min(asked, most));
  }

  long millisLeft() {
    return allowed - Duration.ofNanos(System.nanoTime() - start).toMillis();
  }

  boolean isLongPast() {
    return millisLeft() < -GRACE.toMillis();
  }

  Duration untilLongPast() {
    return GRACE.plusMillis(Math.max(0, millisLeft()));
  }

  /** The time to give the worker, or 0 for what the job itself says, even if that is too much. */
  int millisForWorker() {
    long left = millisLeft();
    return asked != allowed || allowed - left < NEGLIGIBLE_MILLIS ? 0 : (int) Math.max(1, left);
  }
}

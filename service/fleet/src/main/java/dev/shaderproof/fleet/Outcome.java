package dev.shaderproof.fleet;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a worker made of a job: an answer, or why it has none. */
record Outcome(@Nullable Answer answer, @Nullable Problem problem, @Nullable Long retryAfterMs) {
  static Outcome of(Answer answer) {
    return new Outcome(answer, null, null);
  }

  static Outcome of(ProblemException failure) {
    return new Outcome(
        null, failure.problem(), failure.retryAfter().map(Duration::toMillis).orElse(null));
  }

  Answer answerOrThrow(String driverId) {
    if (problem == null) {
      return Objects.requireNonNull(answer);
    }
    throw new ProblemException(
        problem.toBuilder().detail(driverId + ": " + problem.detail()).build(),
        retryAfterMs == null ? null : Duration.ofMillis(retryAfterMs),
        null);
  }
}

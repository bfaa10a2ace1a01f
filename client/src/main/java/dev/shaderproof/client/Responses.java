package dev.shaderproof.client;

import dev.shaderproof.api.Json;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Turns what came back, or did not, into an answer or a problem. */
final class Responses {
  private Responses() {}

  static <T> T read(HttpResponse<byte[]> response, Class<T> answerType) {
    int status = response.statusCode();
    if (status == 200) {
      T answer = parse(response, "application/json", answerType);
      if (answer != null) {
        return answer;
      }
    }
    Problem problem = parse(response, "application/problem+json", Problem.class);
    if (problem == null) {
      problem =
          problem(
              status < 400 ? 502 : status,
              "Unexpected response",
              ShaderproofClient.UNEXPECTED_RESPONSE,
              response.uri()
                  + " sent HTTP "
                  + status
                  + " with no Shaderproof answer"
                  + moved(response));
    }
    throw new ProblemException(problem, retryAfter(response), null);
  }

  static ProblemException unreachable(URI server, Throwable cause) {
    String detail = "cannot reach " + server + ": " + reason(cause);
    return new ProblemException(
        problem(503, "Unreachable", ShaderproofClient.UNREACHABLE, detail), null, cause);
  }

  static ProblemException timedOut(URI server, Duration timeout) {
    String detail = server + " gave no answer within " + timeout.toMillis() + " ms";
    return new ProblemException(
        problem(504, "Timed out", ShaderproofClient.CLIENT_TIMEOUT, detail), null, null);
  }

  private static <T> @Nullable T parse(HttpResponse<byte[]> response, String type, Class<T> as) {
    if (!response.headers().firstValue("Content-Type").orElse("").startsWith(type)) {
      return null;
    }
    try {
      return Json.mapper().readValue(response.body(), as);
    } catch (IOException notOurs) {
      return null;
    }
  }

  // Redirects are not followed, so that the token goes only where the caller said.
  private static String moved(HttpResponse<?> response) {
    return response.headers().firstValue("Location").map(to -> "; it points to " + to).orElse("");
  }

  private static @Nullable Duration retryAfter(HttpResponse<?> response) {
    String value = response.headers().firstValue("Retry-After").orElse("").strip();
    if (value.matches("\\d{1,9}")) {
      return Duration.ofSeconds(Long.parseLong(value));
    }
    try {
      Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from);
      Duration wait = Duration.between(Instant.now(), then);
      return wait.isNegative() ? Duration.ZERO : wait;
    } catch (DateTimeParseException absentOrMalformed) {
      return null;
    }
  }

  // The JDK's client leaves the message of the commonest failures empty.
  private static String reason(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "no such host";
      }
    }
    if (failure.getMessage() != null) {
      return failure.getMessage();
    }
    return failure instanceof ConnectException ? "connection refused" : failure.toString();
  }

  private static Problem problem(int status, String title, String code, String detail) {
    return Problem.builder().status(status).title(title).code(code).detail(detail).build();
  }
}

package dev.shaderproof.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.shaderproof.api.Json;
import dev.shaderproof.api.ProblemException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends a request until it is answered. No job changes the server, so repeating one is safe. */
final class Transport {
  private static final Set<Integer> PASSING_STATUSES = Set.of(429, 502, 503, 504);
  private static final long BACKOFF_STEP_MILLIS = 50;

  private final HttpClient http;
  private final URI base;
  private final @Nullable String token;
  private final Duration timeout;
  private final int maxRetries;

  Transport(HttpClient http, URI base, @Nullable String token, Duration timeout, int maxRetries) {
    this.http = http;
    this.base = base;
    this.token = token;
    this.timeout = timeout;
    this.maxRetries = maxRetries;
  }

  /** Posts {@code body}, or gets when there is none. */
  <T> T call(String path, @Nullable Object body, Class<T> answerType) {
    HttpRequest request = request(path, body);
    try {
      return retry(request, answerType);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Responses.unreachable(base, e);
    }
  }

  private <T> T retry(HttpRequest request, Class<T> answerType) throws InterruptedException {
    long start = System.nanoTime();
    for (int retries = 0; ; retries++) {
      try {
        return Responses.read(send(request, timeLeft(start)), answerType);
      } catch (ProblemException refusal) {
        Duration pause = pauseAfter(refusal, retries);
        if (!PASSING_STATUSES.contains(refusal.problem().status())
            || retries >= maxRetries
            || pause.compareTo(timeLeft(start)) >= 0) {
          throw refusal;
        }
        Thread.sleep(pause.toMillis());
      }
    }
  }

  // The random part keeps clients that were refused together from coming back together.
  private static Duration pauseAfter(ProblemException refusal, int retries) {
    long step = BACKOFF_STEP_MILLIS * (retries + 1);
    return refusal
        .retryAfter()
        .orElse(Duration.ZERO)
        .plusMillis(ThreadLocalRandom.current().nextLong(step / 2, step));
  }

  private Duration timeLeft(long start) {
    return timeout.minusNanos(System.nanoTime() - start);
  }

  // HttpRequest's own timeout ends with the headers; this one covers the body too.
  private HttpResponse<byte[]> send(HttpRequest request, Duration timeLeft)
      throws InterruptedException {
    CompletableFuture<HttpResponse<byte[]>> response =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    try {
      return response.get(TimeUnit.NANOSECONDS.convert(timeLeft), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw Responses.unreachable(base, e.getCause() == null ? e : e.getCause());
    } catch (TimeoutException e) {
      throw Responses.timedOut(base, timeout);
    } finally {
      response.cancel(true);
    }
  }

  private HttpRequest request(String path, @Nullable Object body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(base.resolve(path)).header("Accept", "application/json");
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofByteArray(json(body)));
    }
    return request.build();
  }

  private static byte[] json(Object body) {
    try {
      return Json.mapper().writeValueAsBytes(body);
    } catch (JsonProcessingException e) {
      throw ProblemException.badRequest(
          "", "the request cannot be written as JSON: " + e.getOriginalMessage());
    }
  }
}

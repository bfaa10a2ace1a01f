package dev.shaderproof.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Shader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against a server that misbehaves on cue. The http module runs the client against the real one.
 */
class ShaderproofClientTest {
  private static final Job JOB = Job.of(Shader.named("a.frag", "void main() {}"));
  private static final HttpHandler OK =
      reply(200, "application/json", "{\"ok\": true, \"addedLater\": 1}");

  private record Call(long nanos, String path, String authorization, String body) {}

  private final List<Call> calls = new CopyOnWriteArrayList<>();
  private HttpServer server;

  /** Each request gets the next handler; the last one repeats. */
  private ShaderproofClient.Builder clientOf(HttpHandler... script) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          calls.add(
              new Call(
                  System.nanoTime(),
                  exchange.getRequestURI().getPath(),
                  exchange.getRequestHeaders().getFirst("Authorization"),
                  new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
          script[Math.min(calls.size(), script.length) - 1].handle(exchange);
        });
    server.start();
    return ShaderproofClient.builder(
        URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/lab"));
  }

  private static HttpHandler reply(int status, String type, String body, String... header) {
    return exchange -> {
      exchange.getResponseHeaders().add("Content-Type", type);
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      exchange.sendResponseHeaders(status, body.length());
      exchange.getResponseBody().write(body.getBytes(UTF_8));
      exchange.close();
    };
  }

  private static HttpHandler problem(int status, String... header) {
    String body =
        "{\"title\": \"No\", \"status\": " + status + ", \"detail\": \"why\", \"pointer\": \"/a\"}";
    return reply(status, "application/problem+json", body, header);
  }

  private static ProblemException failureOf(ShaderproofClient.Builder client) {
    return catchThrowableOfType(ProblemException.class, () -> client.build().render(JOB));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.stop(0);
    }
  }

  @Test
  void aCallGoesUnderTheBasePathWithTheTokenAndIgnoresNewFields() throws IOException {
    assertThat(clientOf(OK).token("abc\n").build().check(JOB).ok()).isTrue();
    assertThat(calls.get(0).path()).isEqualTo("/lab/v1/check");
    assertThat(calls.get(0).authorization()).isEqualTo("Bearer abc");
    assertThat(calls.get(0).body())
        .isEqualTo("{\"shaders\":[{\"name\":\"a.frag\",\"source\":\"void main() {}\"}]}");
  }

  @Test
  void aRetryWaitsAsLongAsTheServerAsked() throws IOException {
    assertThat(clientOf(problem(429, "Retry-After", "1"), OK).build().render(JOB).ok()).isTrue();
    assertThat(calls).hasSize(2);
    assertThat(calls.get(1).nanos() - calls.get(0).nanos()).isGreaterThanOrEqualTo(1_000_000_000L);
  }

  @Test
  void aDroppedConnectionAndAProxysErrorAreRetried() throws IOException {
    assertThat(
            clientOf(HttpExchange::close, reply(502, "text/html", "<p>"), OK)
                .build()
                .render(JOB)
                .ok())
        .isTrue();
    assertThat(calls).hasSize(3);
  }

  @Test
  void retriesEndWithTheServersOwnProblem() throws IOException {
    assertThat(failureOf(clientOf(problem(503, "Retry-After", "0")).maxRetries(2)))
        .hasMessage("why");
    assertThat(calls).hasSize(3);
  }

  @Test
  void aWaitBeyondTheTimeoutIsLeftToTheCaller() throws IOException {
    String inAnHour =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
    ProblemException failure = failureOf(clientOf(problem(503, "Retry-After", inAnHour)));
    assertThat(failure.retryAfter().orElseThrow())
        .isBetween(Duration.ofMinutes(50), Duration.ofHours(1));
    assertThat(calls).hasSize(1);
  }

  @Test
  void theCallersOwnMistakeIsNotRetried() throws IOException {
    assertThat(failureOf(clientOf(problem(400))).problem().pointer()).isEqualTo("/a");
    assertThat(calls).hasSize(1);
  }

  @Test
  void theTimeoutCoversABodyThatNeverEnds() throws IOException {
    HttpHandler stalled = exchange -> exchange.sendResponseHeaders(200, 100);
    Problem problem = failureOf(clientOf(stalled).timeout(Duration.ofMillis(300))).problem();
    assertThat(problem.code()).isEqualTo(ShaderproofClient.CLIENT_TIMEOUT);
  }

  @Test
  void aRedirectIsReportedAndNotFollowed() throws IOException {
    Problem problem =
        failureOf(clientOf(reply(302, "text/html", "<p>", "Location", "/login")).maxRetries(0))
            .problem();
    assertThat(problem.code()).isEqualTo(ShaderproofClient.UNEXPECTED_RESPONSE);
    assertThat(problem.detail()).contains("HTTP 302", "/login");
    assertThat(calls).hasSize(1);
  }

  @Test
  void aServerThatIsGoneIsNamed() throws IOException {
    ShaderproofClient.Builder client = clientOf(OK).maxRetries(0);
    server.stop(0);
    Problem problem = failureOf(client).problem();
    assertThat(problem.code()).isEqualTo(ShaderproofClient.UNREACHABLE);
    assertThat(problem.detail()).startsWith("cannot reach http://127.0.0.1:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:8080", "ftp://localhost", "http://me:secret@localhost", "/v1"})
  void aUrlThatIsNotAServersIsRefusedWithoutQuotingIt(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShaderproofClient.builder(URI.create(url)))
        .withMessageNotContaining("secret");
  }
}

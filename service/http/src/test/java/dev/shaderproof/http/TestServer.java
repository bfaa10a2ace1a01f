package dev.shaderproof.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Json;
import dev.shaderproof.api.ShaderService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** A server on a free loopback port, and plain HTTP calls to it. */
final class TestServer implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final ShaderServer server;
  private final ServerConfig config;

  TestServer(ShaderService service, UnaryOperator<ServerConfig.Builder> settings) {
    config = settings.apply(ServerConfig.builder().port(0)).build();
    server = ShaderServer.start(service, config);
  }

  /** Over the shared engine, with the default settings. Never close it. */
  static TestServer shared() {
    return Shared.SERVER;
  }

  private static final class Shared {
    static final TestServer SERVER =
        new TestServer(
            TestEngine.shared(),
            config -> config.metrics(TestEngine.METRICS).readiness(TestEngine.shared()::readiness));
  }

  Heard get(String path, String... headers) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers).join();
  }

  /** The body is bytes, text, or a record to write as JSON. */
  Heard post(String path, Object body, String... headers) {
    return postAsync(path, body, headers).join();
  }

  CompletableFuture<Heard> postAsync(String path, Object body, String... headers) {
    return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(bytes(body)), headers);
  }

  CompletableFuture<Heard> send(
      String method, String path, HttpRequest.BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.uri() + path))
            .timeout(PATIENCE)
            .method(method, body);
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
        .thenApply(
            response -> new Heard(response.statusCode(), response.headers(), response.body()));
  }

  RawConnection connect() throws IOException {
    return new RawConnection(server.port());
  }

  /** Sends exactly this text, which the JDK's client would refuse or mend. */
  Heard raw(String request) throws IOException {
    try (RawConnection connection = connect()) {
      return connection.send(request).read();
    }
  }

  double gauge(String name) {
    return config
        .metrics
        .scrape()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .findFirst()
        .orElseThrow();
  }

  void awaitRequestsInHand(int count) throws InterruptedException {
    await(() -> gauge("shaderproof_http_in_flight_requests") == count);
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(10);
    }
  }

  static byte[] bytes(Object body) {
    if (body instanceof byte[] bytes) {
      return bytes;
    }
    try {
      return body instanceof String text
          ? text.getBytes(UTF_8)
          : Json.mapper().writeValueAsBytes(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}

package dev.shaderproof.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.shaderproof.api.Json;
import dev.shaderproof.api.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;

/** A response, as a test heard it. */
record Heard(int status, HttpHeaders headers, byte[] body) {
  String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  String mediaType() {
    return headers.firstValue("Content-Type").orElse("").split(";", -1)[0];
  }

  String text() {
    return new String(body, UTF_8);
  }

  JsonNode json() {
    return as(JsonNode.class);
  }

  <T> T as(Class<T> type) {
    try {
      return Json.mapper().readValue(body, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that this is a well-formed problem with the given status. */
  Problem problem(int expectedStatus) {
    assertThat(status).as(text()).isEqualTo(expectedStatus);
    assertThat(mediaType()).isEqualTo("application/problem+json");
    Contract.verifySchema("#/components/schemas/Problem", text());
    Problem problem = as(Problem.class);
    assertThat(problem.status()).isEqualTo(expectedStatus);
    assertThat(problem.requestId()).isNotBlank().isEqualTo(header("X-Request-Id"));
    return problem;
  }
}

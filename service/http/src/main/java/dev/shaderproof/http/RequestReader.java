package dev.shaderproof.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.shaderproof.api.Json;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.engine.Limit;
import dev.shaderproof.engine.Limits;
import java.util.Objects;

/** Parses a body as JSON, whatever its Content-Type says, after making sure that it will fit. */
final class RequestReader {
  /** The body, Jackson's buffers and the strings, for each byte of a body being parsed. */
  private static final int PARSING_COPIES = 3;

  private final Limits limits;
  private final ObjectMapper mapper;

  RequestReader(Limits limits) {
    this.limits = limits;
    // Base64 is decoded as it is read, and does not count as a string. A source a little too long
    // still reaches the checker, whose diagnostic says more.
    long maxString = Math.max(2L * limits.get(Limit.SOURCE_LENGTH), 1 << 20);
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(limits.get(Limit.JSON_DEPTH))
            .maxStringLength((int) Math.min(maxString, Integer.MAX_VALUE))
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(constraints)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    this.mapper = Json.strict(JsonMapper.builder(factory));
  }

  <T> T read(Exchange exchange, Class<T> type) {
    byte[] body = exchange.takeBody();
    if (body.length == 0) {
      throw ProblemException.badRequest("", "the request has no body; send a JSON object");
    }
    exchange.memory.resize((long) PARSING_COPIES * body.length);
    body = BodyText.toUtf8(body, exchange.contentType, limits);
    long treeBytes = JsonWeight.of(body, limits);
    exchange.memory.add(treeBytes);
    try {
      T request = Json.readRequest(mapper, body, type);
      exchange.memory.resize(body.length + treeBytes);
      return request;
    } catch (ProblemException problem) {
      throw namingTheLimit(problem);
    }
  }

  private ProblemException namingTheLimit(ProblemException failure) {
    if (!failure.problem().detail().contains("JSON limit: String value length")) {
      return failure;
    }
    return ProblemException.tooLarge(
        Objects.requireNonNullElse(failure.problem().pointer(), ""),
        "a string is too long: " + Problems.theLimit(limits, Limit.SOURCE_LENGTH));
  }
}

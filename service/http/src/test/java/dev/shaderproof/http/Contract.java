package dev.shaderproof.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import dev.shaderproof.api.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Holds a real response against the OpenAPI document. */
final class Contract {
  private static final String RESOURCE = "dev/shaderproof/api/openapi.yaml";
  private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDialect(Dialects.getOpenApi31());

  static final JsonNode DOCUMENT = load();

  private Contract() {}

  /** The status, the media type, the headers and the body must all be the documented ones. */
  static Heard verify(String method, String path, Heard heard) {
    String operation = Json.pointer("/paths", path) + "/" + method.toLowerCase(Locale.ROOT);
    JsonNode response = DOCUMENT.at(operation + "/responses/" + heard.status());
    assertThat(response.isObject()).as("%s of %s is documented", heard.status(), path).isTrue();
    if (response.has("$ref")) {
      response = DOCUMENT.at(response.get("$ref").asText().substring(1));
    }
    response
        .path("headers")
        .fieldNames()
        .forEachRemaining(n -> assertThat(heard.header(n)).isNotNull());
    JsonNode content = response.path("content").path(heard.mediaType());
    assertThat(content.isObject()).as("%s of %s is documented", heard.mediaType(), path).isTrue();
    if (heard.mediaType().endsWith("json")) {
      verifySchema(content.at("/schema/$ref").asText(), heard.text());
    }
    return heard;
  }

  static void verifySchema(String reference, String json) {
    SchemaLocation schema = SchemaLocation.of("classpath:" + RESOURCE + reference);
    assertThat(SCHEMAS.getSchema(schema).validate(json, InputFormat.JSON)).isEmpty();
  }

  private static JsonNode load() {
    try {
      return new YAMLMapper().readTree(Contract.class.getResourceAsStream("/" + RESOURCE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

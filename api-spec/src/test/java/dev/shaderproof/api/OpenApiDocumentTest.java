package dev.shaderproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest {
  private static JsonNode schemas;

  @BeforeAll
  static void readDocument() throws IOException {
    try (InputStream in = Job.class.getResourceAsStream("openapi.yaml")) {
      schemas = new YAMLMapper().readTree(in).at("/components/schemas");
    }
  }

  @Test
  void everySchemaHasTheFieldsOrConstantsOfItsJavaType() throws ClassNotFoundException {
    assertThat(schemas.size()).isGreaterThan(50);
    for (Map.Entry<String, JsonNode> schema : schemas.properties()) {
      Class<?> type = Class.forName("dev.shaderproof.api." + schema.getKey());
      if (type.isEnum()) {
        assertThat(schema.getValue().get("enum"))
            .as(schema.getKey())
            .isEqualTo(Json.mapper().valueToTree(type.getEnumConstants()));
      } else if (type.isRecord()) {
        assertThat(schema.getValue().get("properties").fieldNames())
            .toIterable()
            .as(schema.getKey())
            .containsExactlyInAnyOrderElementsOf(wireFields(type));
      }
    }
  }

  @Test
  void everyReferenceHasASchema() {
    assertThat(schemas.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(ref -> schemas.has(ref.substring(ref.lastIndexOf('/') + 1)));
  }

  private static List<String> wireFields(Class<?> type) {
    ObjectMapper mapper = Json.mapper();
    return mapper
        .getSerializationConfig()
        .introspect(mapper.constructType(type))
        .findProperties()
        .stream()
        .map(property -> property.getName())
        .toList();
  }
}

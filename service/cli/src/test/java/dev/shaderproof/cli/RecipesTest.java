package dev.shaderproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the container files and the CI recipe must say, since no test has a GPU or a GitHub. */
class RecipesTest {
  private static final Path ROOT = Path.of("../..");

  private static JsonNode compose() throws IOException {
    return new YAMLMapper().readTree(ROOT.resolve("docker-compose.yml").toFile());
  }

  @Test
  void nvidiaIsAskedForEglAndForItsShaderCompiler() throws IOException {
    assertThat(Files.readAllLines(ROOT.resolve("Dockerfile")))
        .filteredOn(line -> line.startsWith("ENV NVIDIA_DRIVER_CAPABILITIES="))
        .singleElement()
        .asString()
        .contains("graphics", "compute");
    assertThat(
            compose().at("/services/nvidia/deploy/resources/reservations/devices/0/capabilities"))
        .map(JsonNode::asText)
        .contains("graphics", "compute");
  }

  @Test
  void noServiceThatIsBuiltNamesATagThatAnotherCouldShare() throws IOException {
    assertThat(compose().findValuesAsText("image")).containsExactly("nats:2");
  }

  @Test
  void theGitHubRecipeMayUploadItsSarif() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/ci.md"));
    String recipe = page.split("```(yaml)?\n", -1)[1];

    JsonNode permissions = new YAMLMapper().readTree(recipe).path("permissions");

    assertThat(permissions.path("actions").asText()).isEqualTo("read");
    assertThat(permissions.path("security-events").asText()).isEqualTo("write");
  }
}

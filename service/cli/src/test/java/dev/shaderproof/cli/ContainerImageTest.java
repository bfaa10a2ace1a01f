package dev.shaderproof.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.api.Value;
import dev.shaderproof.client.ShaderproofClient;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

class ContainerImageTest {
  private static final String TOKEN = UUID.randomUUID().toString();

  @Test
  void theImageRendersThroughTheClientAndIsNotRoot() throws Exception {
    String image = System.getenv("SHADERPROOF_IMAGE");
    assumeTrue(
        image != null,
        "needs a container engine, and SHADERPROOF_IMAGE naming an image built from the Dockerfile");
    String engine = requireNonNullElse(System.getenv("DOCKER_HOST"), "");
    // Testcontainers would go on to try other engines than the one that was asked for.
    assumeFalse(
        engine.startsWith("unix://") && !Files.exists(Path.of(URI.create(engine).getPath())),
        "there is no container engine at " + engine);
    assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "there is no container engine");

    try (GenericContainer<?> container = new GenericContainer<>(image)) {
      Job job =
          Job.of(Shader.named("a.frag", Workspace.TINTED)).toBuilder()
              .uniforms(Map.of("tint", Value.numbers(1, 0, 1)))
              .build();
      Answer answer;
      try (ShaderService client =
          ShaderproofClient.builder(start(container)).token(TOKEN).build()) {
        answer = client.render(job);
      }

      assertThat(answer.diagnostics()).isEmpty();
      byte[] png = answer.framebuffers().get(0).data();
      assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(9, 9)).isEqualTo(0xFFFF00FF);
      assertThat(container.getContainerInfo().getConfig().getUser()).isEqualTo("10001");
    }
  }

  /** An engine that is itself in a sandbox may have no network of its own to publish ports from. */
  private static URI start(GenericContainer<?> container) {
    container
        .withEnv("SHADERPROOF_TOKEN", TOKEN)
        .waitingFor(Wait.forLogMessage(".* is serving on .*\\n", 1));
    if (!"host".equals(System.getenv("SHADERPROOF_IMAGE_NETWORK"))) {
      container.withExposedPorts(8080).start();
      return URI.create("http://" + container.getHost() + ":" + container.getMappedPort(8080));
    }
    container.withNetworkMode("host").withCommand("serve", "--host=127.0.0.1", "--port=0").start();
    return URI.create(container.getLogs().replaceAll("(?s).* is serving on (\\S+).*", "$1"));
  }
}

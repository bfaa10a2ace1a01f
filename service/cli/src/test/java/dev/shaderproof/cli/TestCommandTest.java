package dev.shaderproof.cli;

import static dev.shaderproof.cli.Workspace.INVALID;
import static dev.shaderproof.cli.Workspace.TINTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.cli.Workspace.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
  static final String TWICE =
      """
      #version 430
      layout(local_size_x = 1) in;
      layout(std430) buffer Data { float values[]; };
      void main() { values[gl_GlobalInvocationID.x] *= 2.0; }
      """;

  private Workspace here;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    here = new Workspace(folder).write("t/a.frag", TINTED);
    job("[1, 0, 0]", "");
  }

  private void job(String tint, String more) throws IOException {
    here.write(
        "t/a.job.yaml", "shaders: [a.frag]\nheight: 2\nuniforms: {tint: " + tint + "}\n" + more);
  }

  @Test
  void aJobWithNoGoldenImageFailsUntilItIsUpdated() throws IOException {
    Run first = here.served("test t");

    assertThat(first.status()).isEqualTo(1);
    assertThat(first.out()).contains("there is no t/a.golden.png yet; --update writes it");
    assertThat(here.served("test t --update").status()).isZero();
    assertThat(here.image("t/a.golden.png").getRGB(0, 0)).isEqualTo(0xFFFF0000);
    assertThat(here.served("test").out()).isEqualTo("1 job: 1 passed\n");
    assertThat(here.path("t/a.actual.png")).doesNotExist();
  }

  @Test
  void aChangedPictureFailsAndLeavesItselfAndADiffBehind() throws IOException {
    here.served("test --update");
    job("[0, 1, 0]", "");

    assertThat(here.served("test --diff-dir out").status()).isEqualTo(1);

    assertThat(here.image("out/t/a.actual.png").getRGB(0, 0)).isEqualTo(0xFF00FF00);
    assertThat(here.image("out/t/a.diff.png").getHeight()).isEqualTo(2);
    assertThat(here.image("t/a.golden.png").getRGB(0, 0)).isEqualTo(0xFFFF0000);
  }

  @Test
  void updateRewritesOnlyWhatDiffersAndNeverAfterAFailure() throws IOException {
    here.served("test --update");
    job("[0.9, 0, 0]", "expected: {tolerance: 0.2}");
    assertThat(here.served("test --update").out()).isEqualTo("1 job: 1 passed\n");

    job("[0, 0, 1]", "width: 5");
    assertThat(here.served("test --update").out()).contains("wrote t/a.golden.png (5x2 rgba8)");

    here.write("t/a.frag", INVALID);
    assertThat(here.served("test --update").status()).isEqualTo(1);
    assertThat(here.image("t/a.golden.png").getRGB(0, 0)).isEqualTo(0xFF0000FF);
  }

  @Test
  void aFloatFrameHasARawGoldenFileWhereverTheJobSays() throws IOException {
    job("[4, 0, 0]", "format: rgba32f\nwidth: 1\nexpected: goldens/bright.raw");
    here.served("test --update");
    assertThat(here.path("t/goldens/bright.raw")).hasSize(32);
    assertThat(here.served("test").status()).isZero();

    job("[5, 0, 0]", "format: rgba32f\nwidth: 1\nexpected: goldens/bright.raw");
    assertThat(here.served("test").status()).isEqualTo(1);
  }

  @Test
  void aComputeJobIsHeldAgainstItsBuffers() throws IOException {
    String job = "shaders: [twice.comp]\ndispatch: [2]\nbuffers: {Data: {values: [1, %s]}}";
    here.write("c/twice.comp", TWICE).write("c/twice.yaml", job.formatted("2"));
    here.served("test c --update");

    here.write("c/twice.yaml", job.formatted("2.000001"));
    assertThat(here.served("test c").out()).isEqualTo("1 job: 1 passed\n");
    here.write("c/twice.yaml", job.formatted("3"));
    assertThat(here.served("test c").out()).contains("buffers.Data.values[1] is 6.0, not 4.0");
  }

  @Test
  void otherDataIsPassedOverButABrokenJobIsNot() throws IOException {
    here.write("t/package.json", "{\"scripts\": {\"shaders\": \"make\"}}").write("t/odd.yml", "[");
    here.write("t/broken.yaml", "shaders: [a.frag");

    Run run = here.served("test --update");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("t/broken.yaml:1:").endsWith("2 jobs: 1 passed, 1 not judged\n");
  }
}

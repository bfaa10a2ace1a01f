package dev.shaderproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.cli.Workspace.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  private final Workspace examples = new Workspace(Path.of("../../examples"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dunes.frag",
        "pearls.frag",
        "planet/planet.job.yaml",
        "coral/coral.job.yaml --frames 3"
      })
  void aDrawnExampleGivesAPictureAndNoWarning(String example) throws IOException {
    Run run = examples.served("render " + example + " --size 32x18 -o -");

    assertThat(run.err()).doesNotContain("warning", "error");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(run.bytes()));
    assertThat(Arrays.stream(image.getRGB(0, 0, 32, 18, null, 0, 32)).distinct().count())
        .isGreaterThan(8);
  }

  @Test
  void theBallsBounceFourTimes() {
    assertThat(examples.served("compute bounce/bounce.job.yaml").out())
        .containsPattern("allBounces( =|:) 4\\b");
  }

  @Test
  void onlyTheDisagreementThatIsInvalidOnPurposeFailsItsCheck() {
    assertThat(examples.run("check disagreements").out())
        .containsPattern("float-suffix.frag:.* error")
        .contains(" 1 failed");
  }
}

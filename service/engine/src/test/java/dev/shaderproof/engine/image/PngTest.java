package dev.shaderproof.engine.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
  @ParameterizedTest
  @CsvSource({"1,1", "1,300", "2,2", "3,7", "65,14", "66,1", "257,129"})
  void anotherDecoderGetsBackNoiseRunsAndFlatColour(int width, int height) throws IOException {
    Random random = new Random(31L * width + height);
    for (int longestRun : new int[] {1, 5, 150, 100_000}) {
      ByteBuffer pixels = ByteBuffer.allocate(4 * width * height);
      while (pixels.hasRemaining()) {
        int color = random.nextInt();
        for (int run = 1 + random.nextInt(longestRun); run > 0 && pixels.hasRemaining(); run--) {
          pixels.putInt(color);
        }
      }
      assertSurvives(pixels.array(), width, height);
    }
  }

  @Test
  void rowsUnlikeTheSampledOnesSurvive() throws IOException {
    byte[] pixels = new byte[4 * 2000 * 7];
    byte[] noise = new byte[4 * 2000 * 2];
    new Random(1).nextBytes(noise);
    System.arraycopy(noise, 0, pixels, 0, noise.length);
    assertSurvives(pixels, 2000, 7);
  }

  @Test
  void aGradientShrinksFiftyfold() throws IOException {
    ByteBuffer pixels = ByteBuffer.allocate(4 * 256 * 256);
    for (int i = 0; i < 256 * 256; i++) {
      pixels.putInt(i << 16 | 0x80FF);
    }
    assertSurvives(pixels.array(), 256, 256);
    assertThat(Png.encode(pixels.array(), 256, 256).length).isLessThan(pixels.capacity() / 50);
  }

  @Test
  void pixelsOfTheWrongLengthAreRefused() {
    assertThatThrownBy(() -> Png.encode(new byte[15], 2, 2)).hasMessageContaining("2x2");
  }

  private static void assertSurvives(byte[] rgba, int width, int height) throws IOException {
    byte[] file = Png.encode(rgba, width, height);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
    ByteBuffer decoded = ByteBuffer.allocate(rgba.length);
    for (int argb : image.getRGB(0, 0, width, height, null, 0, width)) {
      decoded.putInt(Integer.rotateLeft(argb, 8));
    }
    assertThat(Arrays.mismatch(decoded.array(), rgba)).isEqualTo(-1);
    // ImageIO stops before the stream's checksum; zlib does not.
    int dataStart = 41;
    try (InputStream rows =
        new InflaterInputStream(new ByteArrayInputStream(file, dataStart, file.length))) {
      assertThat(rows.readAllBytes()).hasSize(rgba.length + height);
    }
  }
}

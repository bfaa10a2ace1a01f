package dev.shaderproof.engine.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageDecoderTest {
  @Test
  void transparentPixelsKeepTheirColour() throws ImageException {
    byte[] pixels = {10, 20, 30, 0, 40, 50, 60, (byte) 128};
    RgbaImage image = ImageDecoder.decode(Png.encode(pixels, 1, 2), 2);
    assertThat(image.height()).isEqualTo(2);
    assertThat(image.pixels()).isEqualTo(pixels);
  }

  @ParameterizedTest
  @CsvSource({"10, 100", "11, 25700"})
  void greyOfEightOrSixteenBitsIsNotBrightened(int type, int sample) throws Exception {
    BufferedImage grey = new BufferedImage(1, 1, type);
    grey.getRaster().setSample(0, 0, 0, sample);
    assertThat(ImageDecoder.decode(file(grey, "png"), 1).pixels())
        .containsExactly(100, 100, 100, 255);
  }

  @Test
  void aPaletteIsLookedUp() throws Exception {
    IndexColorModel palette =
        new IndexColorModel(
            1, 2, new byte[] {0, 7}, new byte[] {0, 8}, new byte[] {0, 9}, new byte[] {0, 10});
    BufferedImage indexed = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    indexed.getRaster().setSample(0, 0, 0, 1);
    assertThat(ImageDecoder.decode(file(indexed, "png"), 1).pixels()).containsExactly(7, 8, 9, 10);
  }

  @Test
  void aJpegKeepsItsChannelsInOrder() throws Exception {
    BufferedImage orange = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    orange.setRGB(0, 0, 0x783C14);
    byte[] pixel = ImageDecoder.decode(file(orange, "jpeg"), 1).pixels();
    assertThat((int) pixel[0]).isCloseTo(0x78, within(3));
    assertThat((int) pixel[2]).isCloseTo(0x14, within(3));
    assertThat(pixel[3]).isEqualTo((byte) 255);
  }

  @Test
  void aHugeHeaderIsRefusedBeforeDecoding() throws ImageException {
    byte[] file = Png.encode(new byte[4], 1, 1);
    ByteBuffer.wrap(file).putInt(16, 40_000).putInt(20, 40_000);
    assertThat(ImageDecoder.pixelCount(file)).isEqualTo(1_600_000_000L);
    assertThatThrownBy(() -> ImageDecoder.decode(file, 1 << 24))
        .isInstanceOfSatisfying(ImageException.class, e -> assertThat(e.tooLarge()).isTrue())
        .hasMessageContaining("40000x40000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aFileCutShortIsRefused(String format) throws IOException {
    BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    byte[] file = file(noise, format);
    assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(file, file.length / 2), 1 << 24))
        .isInstanceOfSatisfying(ImageException.class, e -> assertThat(e.tooLarge()).isFalse());
  }

  @Test
  void otherFormatsAreRefusedByName() {
    assertThatThrownBy(() -> ImageDecoder.decode("GIF89a".getBytes(US_ASCII), 1))
        .hasMessage("the image is neither a PNG nor a JPEG file");
  }

  private static byte[] file(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }
}

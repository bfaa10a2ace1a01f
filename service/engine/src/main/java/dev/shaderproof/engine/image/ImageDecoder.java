package dev.shaderproof.engine.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes PNG and JPEG files to their stored values, as a texture loader does: with no gamma. */
public final class ImageDecoder {
  private static final byte[] JPEG_SIGNATURE = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF};

  /** Each scan of a progressive JPEG costs a whole decode. Real files have about ten. */
  private static final int MAX_JPEG_SCANS = 64;

  private ImageDecoder() {}

  /** Width times height, from the header alone. */
  public static long pixelCount(byte[] file) throws ImageException {
    return read(file, reader -> (long) reader.getWidth(0) * reader.getHeight(0));
  }

  /** Decodes a file, unless its header says that it has more than {@code maxPixels}. */
  public static RgbaImage decode(byte[] file, long maxPixels) throws ImageException {
    long limit = Math.min(maxPixels, Integer.MAX_VALUE / 8);
    return read(
        file,
        reader -> {
          int width = reader.getWidth(0);
          int height = reader.getHeight(0);
          if ((long) width * height > limit) {
            throw new ImageException(
                "the image is "
                    + width
                    + "x"
                    + height
                    + ", more than the limit of "
                    + limit
                    + " pixels",
                true);
          }
          List<String> warnings = new ArrayList<>();
          reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
          BufferedImage image = reader.read(0);
          // The JPEG reader only warns, and fills the missing part with grey.
          if (warnings.stream().anyMatch(warning -> warning.startsWith("Truncated"))) {
            throw new EOFException("it is cut short");
          }
          return toRgba(image);
        });
  }

  private interface Reading<T> {
    T from(ImageReader reader) throws IOException, ImageException;
  }

  private static <T> T read(byte[] file, Reading<T> reading) throws ImageException {
    String format = formatOf(file);
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(in, true, true);
      return reading.from(reader);
    } catch (IOException | RuntimeException e) {
      String why = e.getMessage() == null ? "" : ": " + e.getMessage();
      throw new ImageException("the " + format + " file is damaged" + why, false);
    } finally {
      reader.dispose();
    }
  }

  private static String formatOf(byte[] file) throws ImageException {
    if (startsWith(file, Png.SIGNATURE)) {
      return "PNG";
    }
    if (!startsWith(file, JPEG_SIGNATURE)) {
      throw new ImageException("the image is neither a PNG nor a JPEG file", false);
    }
    int scans = 0;
    for (int i = 1; i < file.length; i++) {
      if (file[i] == (byte) 0xDA && file[i - 1] == (byte) 0xFF && ++scans > MAX_JPEG_SCANS) {
        throw new ImageException(
            "the JPEG file has more than the limit of " + MAX_JPEG_SCANS + " scans", true);
      }
    }
    return "JPEG";
  }

  private static boolean startsWith(byte[] file, byte[] prefix) {
    int length = prefix.length;
    return file.length >= length && Arrays.equals(file, 0, length, prefix, 0, length);
  }

  private static RgbaImage toRgba(BufferedImage image) {
    ByteBuffer pixels = ByteBuffer.allocate(image.getWidth() * image.getHeight() * 4);
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    if (model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)) {
      copySamples(image, pixels);
    } else {
      convertColors(image, pixels);
    }
    return new RgbaImage(image.getWidth(), image.getHeight(), pixels.array());
  }

  /** Goes round getRGB, which takes grey for linear light and brightens it. */
  private static void copySamples(BufferedImage image, ByteBuffer pixels) {
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    int step = bands < 3 ? 0 : 1;
    int max = (1 << image.getColorModel().getComponentSize(0)) - 1;
    int[] row = new int[image.getWidth() * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, image.getWidth(), 1, row);
      for (int i = 0; i < row.length; i += bands) {
        pixels.put(toByte(row[i], max));
        pixels.put(toByte(row[i + step], max));
        pixels.put(toByte(row[i + 2 * step], max));
        pixels.put(bands % 2 == 0 ? toByte(row[i + bands - 1], max) : (byte) 0xFF);
      }
    }
  }

  private static byte toByte(int sample, int max) {
    return (byte) (max == 255 ? sample : (sample * 255 + max / 2) / max);
  }

  private static void convertColors(BufferedImage image, ByteBuffer pixels) {
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int argb : row) {
        pixels.putInt(Integer.rotateLeft(argb, 8));
      }
    }
  }
}

package dev.shaderproof.engine.pixel;

import dev.shaderproof.engine.image.Png;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How two pictures of one size and number of channels differ, where 1 is the range of rgba8. */
public final class PixelDiff {
  private static final byte[] MARK = {(byte) 255, 0, 96, (byte) 255};
  private static final int BACKDROP_DARKEST = 16;
  private static final int BACKDROP_RANGE = 80;

  private final Pixels first;
  private final Deviation deviation;
  private final BitSet differing = new BitSet();
  private int worst = -1;

  public PixelDiff(Pixels first, Pixels second, double tolerance) {
    this.first = first;
    this.deviation = new Deviation(tolerance);
    if (first.format() != second.format() || !Arrays.equals(first.bytes(), second.bytes())) {
      measure(second);
    }
  }

  private void measure(Pixels second) {
    double firstFull = full(first);
    double secondFull = full(second);
    for (int pixel = 0; pixel < first.width() * first.height(); pixel++) {
      for (int i = 0; i < first.channels(); i++) {
        double a = first.channel(pixel, i);
        double b = second.channel(pixel, i);
        double error = Deviation.between(a, b * (firstFull / secondFull)) / firstFull;
        if (deviation.add(error)) {
          worst = pixel;
        }
        if (deviation.isBeyondTolerance(error)) {
          differing.set(pixel);
        }
      }
    }
  }

  private static double full(Pixels pixels) {
    return Channels.isNormalized(pixels.format()) ? Channels.FULL : 1;
  }

  /** How many pixels have a channel beyond the tolerance. */
  public int differingPixels() {
    return differing.cardinality();
  }

  public double maxError() {
    return deviation.largest();
  }

  /** Null if the pictures are the same. */
  public @Nullable List<Integer> maxErrorAt() {
    return worst < 0 ? null : first.placeOf(worst);
  }

  public double rmse() {
    return deviation.rmse();
  }

  /** A PNG of the first picture in dim grey, with the differing pixels in bright red. */
  public byte[] image() {
    int colors = Math.min(3, first.channels());
    double white = colors * full(first);
    byte[] rgba = new byte[first.width() * first.height() * 4];
    for (int pixel = 0; pixel < rgba.length / 4; pixel++) {
      if (differing.get(pixel)) {
        System.arraycopy(MARK, 0, rgba, 4 * pixel, 4);
        continue;
      }
      double sum = 0;
      for (int i = 0; i < colors; i++) {
        sum += first.channel(pixel, i);
      }
      int grey = BACKDROP_DARKEST + (int) (BACKDROP_RANGE * Math.max(0, Math.min(1, sum / white)));
      Arrays.fill(rgba, 4 * pixel, 4 * pixel + 3, (byte) grey);
      rgba[4 * pixel + 3] = (byte) Channels.FULL;
    }
    return Png.encode(rgba, first.width(), first.height());
  }

  /** An error in words: in 255ths too, where that is how the pixels are stored. */
  public String describe(double error) {
    String plain = String.format(Locale.ROOT, "%.4g", error);
    return full(first) == 1 ? plain : plain + " (" + Math.round(error * Channels.FULL) + "/255)";
  }
}

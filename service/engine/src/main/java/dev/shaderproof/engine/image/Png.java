package dev.shaderproof.engine.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * Writes RGBA pictures as PNG, for speed before size. Each row is stored as its difference from the
 * row above, and the only repeat that is looked for is a run of equal pixels, which is what flat
 * areas and gradients become. The same pixels always give the same bytes.
 */
public final class Png {
  static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final byte FILTER_UP = 2;

  /** One row in so many sets the code. It is prime, so as not to fall in step with a pattern. */
  private static final int SAMPLING = 13;

  private static final int CHUNK_OVERHEAD = 12;
  private static final int HEADER_BYTES = 13;

  private Png() {}

  /** Encodes four bytes a pixel, rows from the top. */
  public static byte[] encode(byte[] rgba, int width, int height) {
    if (width < 1 || height < 1 || rgba.length != 4L * width * height) {
      throw new IllegalArgumentException(
          rgba.length + " bytes are no RGBA picture of " + width + "x" + height);
    }
    byte[] row = new byte[1 + 4 * width];
    row[0] = FILTER_UP;
    int[] counts = new int[RowDeflater.SYMBOLS];
    for (int y = Math.min(SAMPLING, height) / 2; y < height; y += SAMPLING) {
      filter(rgba, y, row);
      RowDeflater.count(row, counts);
    }
    RowDeflater deflater = new RowDeflater(counts, SAMPLING);
    for (int y = 0; y < height; y++) {
      filter(rgba, y, row);
      deflater.write(row);
    }
    return file(width, height, deflater.finish());
  }

  private static void filter(byte[] rgba, int y, byte[] row) {
    int stride = row.length - 1;
    int start = y * stride;
    if (y == 0) {
      System.arraycopy(rgba, 0, row, 1, stride);
      return;
    }
    int i = 0;
    for (; i + 8 <= stride; i += 8) {
      long here = (long) LONGS.get(rgba, start + i);
      long above = (long) LONGS.get(rgba, start - stride + i);
      // Eight subtractions at once, with no borrow between them.
      LONGS.set(
          row, 1 + i, ((here | TOP_BITS) - (above & ~TOP_BITS)) ^ ((here ^ ~above) & TOP_BITS));
    }
    for (; i < stride; i++) {
      row[1 + i] = (byte) (rgba[start + i] - rgba[start - stride + i]);
    }
  }

  private static byte[] file(int width, int height, ByteBuffer compressed) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putInt(width).putInt(height);
    byte bitsPerChannel = 8;
    byte colorWithAlpha = 6;
    header.put(bitsPerChannel).put(colorWithAlpha).clear();
    ByteBuffer out =
        ByteBuffer.allocate(
            SIGNATURE.length + 3 * CHUNK_OVERHEAD + HEADER_BYTES + compressed.remaining());
    out.put(SIGNATURE);
    chunk(out, "IHDR", header);
    chunk(out, "IDAT", compressed);
    chunk(out, "IEND", ByteBuffer.allocate(0));
    return out.array();
  }

  private static void chunk(ByteBuffer out, String type, ByteBuffer body) {
    out.putInt(body.remaining());
    int start = out.position();
    out.put(type.getBytes(US_ASCII)).put(body);
    CRC32 crc = new CRC32();
    crc.update(out.slice(start, out.position() - start));
    out.putInt((int) crc.getValue());
  }
}

package dev.shaderproof.engine.image;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Writes filtered PNG rows as a zlib stream (RFC 1950) of one deflate block (RFC 1951), in which
 * every match is a run of the pixel before.
 */
final class RowDeflater {
  /** 256 literals, the end of the block, and 29 length symbols. */
  static final int SYMBOLS = 286;

  private static final int END_OF_BLOCK = 256;
  private static final int PIXEL = 4;

  /** The most whole pixels that one match can cover, in bytes. */
  private static final int MAX_RUN = 256;

  /** Short enough for a pixel's four codes and the bits in hand to fit in a long. */
  private static final int MAX_CODE_BITS = 14;

  private static final int HEADER_ROOM = 256;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** For each literal, its code shifted left by 8, and its length. */
  private final int[] literals = new int[END_OF_BLOCK + 1];

  /** Likewise for a run of so many pixels, with its extra bits and its distance. */
  private final int[] runs = new int[MAX_RUN / PIXEL + 1];

  private final Adler32 checksum = new Adler32();
  private byte[] out;
  private int size;
  private long pending;
  private int pendingBits;

  /** Starts a stream whose code suits {@code counts}, taken from one row in {@code sampling}. */
  RowDeflater(int[] counts, int sampling) {
    int[] lengths = Huffman.lengths(counts, MAX_CODE_BITS);
    int[] codes = Huffman.codes(lengths);
    for (int symbol = 0; symbol <= END_OF_BLOCK; symbol++) {
      literals[symbol] = codes[symbol] << 8 | lengths[symbol];
    }
    for (int bytes = PIXEL; bytes <= MAX_RUN; bytes += PIXEL) {
      int symbol = lengthSymbol(bytes);
      int extra = (bytes - 3) & ((1 << extraBits(bytes)) - 1);
      // The one distance code is a single 0 bit.
      runs[bytes / PIXEL] =
          (codes[symbol] | extra << lengths[symbol]) << 8
              | (lengths[symbol] + extraBits(bytes) + 1);
    }
    long sampledBits = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      sampledBits += (long) counts[symbol] * lengths[symbol];
    }
    out = new byte[HEADER_ROOM + (int) Math.min(sampledBits * sampling / 7, 1 << 26)];
    writeHeader(lengths);
  }

  /** Adds to {@code counts} the symbols that {@link #write} would use for a row. */
  static void count(byte[] row, int[] counts) {
    counts[row[0]]++;
    int at = 1;
    while (at < row.length) {
      int run = at > PIXEL ? runAt(row, at) : 0;
      if (run > 0) {
        counts[lengthSymbol(run)]++;
        at += run;
      } else {
        for (int end = at + PIXEL; at < end; at++) {
          counts[row[at] & 0xFF]++;
        }
      }
    }
  }

  /** Compresses a filter byte and the pixels after it. */
  void write(byte[] row) {
    checksum.update(row, 0, row.length);
    reserve(2 * row.length);
    put(literals[row[0]] >>> 8, literals[row[0]] & 0xFF);
    // The hot loop keeps the state of put() in locals.
    byte[] bytes = out;
    int[] table = literals;
    int end = size;
    long bits = pending;
    int count = pendingBits;
    int previous = ~(int) INTS.get(row, 1);
    int at = 1;
    while (at < row.length) {
      int pixel = (int) INTS.get(row, at);
      if (pixel == previous) {
        int run = runAt(row, at);
        int code = runs[run / PIXEL];
        bits |= (long) (code >>> 8) << count;
        count += code & 0xFF;
        at += run;
      } else {
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
          int code = table[(pixel >>> shift) & 0xFF];
          bits |= (long) (code >>> 8) << count;
          count += code & 0xFF;
        }
        previous = pixel;
        at += PIXEL;
      }
      LONGS.set(bytes, end, bits);
      end += count >>> 3;
      bits >>>= count & ~7;
      count &= 7;
    }
    size = end;
    pending = bits;
    pendingBits = count;
  }

  ByteBuffer finish() {
    reserve(16);
    put(literals[END_OF_BLOCK] >>> 8, literals[END_OF_BLOCK] & 0xFF);
    put(0, -pendingBits & 7);
    put(Integer.reverseBytes((int) checksum.getValue()), 32);
    return ByteBuffer.wrap(out, 0, size);
  }

  /** How many bytes from {@code at}, in whole pixels, repeat the pixel before. */
  private static int runAt(byte[] row, int at) {
    int limit = Math.min(row.length, at + MAX_RUN);
    int pixel = (int) INTS.get(row, at - PIXEL);
    int end = at;
    while (end < limit && (int) INTS.get(row, end) == pixel) {
      end += PIXEL;
    }
    return end - at;
  }

  private static int extraBits(int length) {
    return Math.max(0, 29 - Integer.numberOfLeadingZeros(length - 3));
  }

  private static int lengthSymbol(int length) {
    int extra = extraBits(length);
    return END_OF_BLOCK + 1 + 4 * extra + ((length - 3) >> extra);
  }

  private void writeHeader(int[] lengths) {
    put(0x0178, 16); // zlib: deflate, fastest
    put(0b101, 3); // the last block, with its own code
    put(SYMBOLS - 257, 5);
    put(PIXEL, 5); // distance symbols 0 to 4, of which 3 means four bytes back
    put(19 - 4, 4);
    // Code lengths are written as they are, in four bits each; the three repeat symbols go unused.
    for (int i = 0; i < 19; i++) {
      put(i < 3 ? 0 : 4, 3);
    }
    for (int length : lengths) {
      putCodeLength(length);
    }
    // Symbol 3 alone would be an incomplete code, which some decoders refuse: add an unused 4.
    for (int symbol = 0; symbol < PIXEL; symbol++) {
      putCodeLength(symbol == PIXEL - 1 ? 1 : 0);
    }
    putCodeLength(1);
  }

  private void putCodeLength(int length) {
    put(Integer.reverse(length) >>> 28, 4);
  }

  private void put(int value, int bits) {
    pending |= Integer.toUnsignedLong(value) << pendingBits;
    pendingBits += bits;
    LONGS.set(out, size, pending);
    size += pendingBits >>> 3;
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }

  private void reserve(int bytes) {
    int needed = size + bytes + 2 * Long.BYTES;
    if (needed > out.length) {
      out = Arrays.copyOf(out, Math.max(needed, out.length + out.length / 2));
    }
  }
}

package dev.shaderproof.engine.driver;

import dev.shaderproof.gpu.protocol.SharedFrame;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Arrays of pixels that have been sent, kept for the next frame of their size. A new megabyte costs
 * more to zero and to bring into the cache than the frame costs to copy.
 */
public final class SpareFrames {
  private static final int MIN_BYTES = 64 << 10;
  private static final int MAX_COUNT = 2;
  private static final Deque<byte[]> SPARES = new ArrayDeque<>();

  private SpareFrames() {}

  /** Takes an array that nothing will read again: another job's pixels will be written to it. */
  public static synchronized void recycle(byte[] pixels) {
    if (pixels.length >= MIN_BYTES
        && pixels.length <= SharedFrame.SLOT_BYTES
        && !SPARES.contains(pixels)) {
      SPARES.addFirst(pixels);
      if (SPARES.size() > MAX_COUNT) {
        SPARES.removeLast();
      }
    }
  }

  /** An array that may hold another job's pixels, so the caller must fill all of it. */
  static byte[] take(int bytes) {
    byte[] spare = bytes < MIN_BYTES ? null : remove(bytes);
    return spare == null ? new byte[bytes] : spare;
  }

  private static synchronized byte @Nullable [] remove(int bytes) {
    for (byte[] spare : SPARES) {
      if (spare.length == bytes) {
        SPARES.remove(spare);
        return spare;
      }
    }
    return null;
  }
}

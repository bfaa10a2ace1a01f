package dev.shaderproof.http;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Notices a client that asks for frame after frame, quickly, with few other requests between. Only
 * then are idle cores worth keeping awake.
 */
final class RedrawLoop {
  /**
   * The quick frames that start a loop, and that each break takes away. Twice as many are kept, so
   * a loop goes on after one break. Where other programs want every core, breaks are many, and
   * staying awake would make frames later still.
   */
  static final int STREAK = 8;

  private final long paceNanos;
  private int quickFrames;
  private @Nullable Object lastConnection;
  private long lastBegan;
  private boolean lastWasFrame;
  private boolean lastWasQuick;

  /** A frame is quick if it is asked for within {@code pace} of the last. */
  RedrawLoop(Duration pace) {
    paceNanos = pace.toNanos();
  }

  /**
   * Notes a request of any kind, and says whether it goes on with such a loop.
   *
   * @param began by {@link System#nanoTime}
   */
  synchronized boolean continuesWith(Object connection, long began) {
    boolean quick =
        lastWasFrame && connection.equals(lastConnection) && began - lastBegan <= paceNanos;
    lastConnection = connection;
    lastBegan = began;
    lastWasFrame = false;
    if (quick) {
      quickFrames = Math.min(quickFrames + 1, 2 * STREAK);
    } else if (lastWasQuick) {
      quickFrames = Math.max(quickFrames - STREAK, 0);
    }
    lastWasQuick = quick;
    return quick && quickFrames >= STREAK;
  }

  /** Notes that a connection's request is answered with a lent frame. */
  synchronized void drew(Object connection) {
    lastWasFrame = connection.equals(lastConnection);
  }
}

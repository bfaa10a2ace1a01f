package dev.shaderproof.http;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Notices one client that asks for frame after frame, quickly, with the server to itself. Only then
 * are idle cores worth keeping awake.
 */
final class RedrawLoop {
  /** The most time from request to request, and so the most that a wait is in vain. */
  static final Duration PACE = Duration.ofMillis(4);

  /**
   * The quick frames that start a loop, and that each break takes away. Twice as many are kept, so
   * a loop goes on after one break. Where other programs want every core, breaks are many, and
   * staying awake would make frames later still.
   */
  static final int PROOF = 8;

  private int quickFrames;
  private @Nullable Object lastConnection;
  private long lastBegan;
  private boolean lastWasFrame;
  private boolean lastWasQuick;

  /**
   * Notes a request of any kind, and says whether it goes on with such a loop.
   *
   * @param began by {@link System#nanoTime}
   */
  synchronized boolean continuesWith(Object connection, long began) {
    boolean quick =
        lastWasFrame && connection.equals(lastConnection) && began - lastBegan <= PACE.toNanos();
    lastConnection = connection;
    lastBegan = began;
    lastWasFrame = false;
    if (quick) {
      quickFrames = Math.min(quickFrames + 1, 2 * PROOF);
    } else if (lastWasQuick) {
      quickFrames = Math.max(quickFrames - PROOF, 0);
    }
    lastWasQuick = quick;
    return quick && quickFrames >= PROOF;
  }

  /** Notes that a connection's request is answered with a raw frame. */
  synchronized void drew(Object connection) {
    lastWasFrame = connection.equals(lastConnection);
  }
}

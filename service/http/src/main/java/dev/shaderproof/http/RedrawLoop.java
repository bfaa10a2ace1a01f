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
   * The quick frames that start a loop, and that any other request takes away. Where other programs
   * want every core, many frames are late, and staying awake would make them later.
   */
  static final int PROOF = 8;

  private int quickFrames;
  private @Nullable Object lastConnection;
  private long lastBegan;
  private boolean lastWasFrame;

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
    // With twice the proof in hand, a loop outlasts one stall.
    quickFrames = quick ? Math.min(quickFrames + 1, 2 * PROOF) : Math.max(quickFrames - PROOF, 0);
    return quick && quickFrames >= PROOF;
  }

  /** Notes that a connection's request is answered with a raw frame. */
  synchronized void drew(Object connection) {
    lastWasFrame = connection.equals(lastConnection);
  }
}

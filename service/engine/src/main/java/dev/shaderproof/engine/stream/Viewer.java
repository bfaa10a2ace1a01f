package dev.shaderproof.engine.stream;

import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.engine.driver.FrameLoan;

/** The other end of a stream. No method may block. */
public interface Viewer {
  /**
   * Sends the event after all earlier ones, and then runs {@code sent}.
   *
   * @param loan may hold the pixels of its first picture. It is closed, however the sending ends.
   */
  void send(StreamEvent event, FrameLoan loan, Runnable sent);

  /** Sends an event that has no frame. */
  default void send(StreamEvent event) {
    send(event, new FrameLoan(), () -> {});
  }

  /** Sends the last event, and hangs up. */
  void end(StreamEvent event);
}

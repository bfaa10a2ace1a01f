package dev.shaderproof.engine.stream;

import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.engine.driver.FrameLoan;
import org.jspecify.annotations.Nullable;

/**
 * Lets frames out as fast as the viewer shows them. Only the newest one waits. Going by what the
 * socket takes would not do: the network and a browser buffer seconds' worth.
 */
final class Outlet {
  /** One on the screen's way and one on the wire, so that a round trip costs no frame. */
  private static final int UNSEEN_FRAMES = 2;

  private record Frame(StreamEvent event, FrameLoan loan) {}

  private final Courier viewer;
  private @Nullable Frame waiting;
  private long waitingSince;
  private int dropped;
  private long sent;
  private long seen;
  private long written;

  Outlet(Courier viewer) {
    this.viewer = viewer;
  }

  synchronized void offer(StreamEvent frame, FrameLoan loan) {
    if (waiting == null) {
      waitingSince = System.nanoTime();
    } else {
      dropped++;
      waiting.loan().close();
    }
    waiting = new Frame(frame, loan);
    flush();
  }

  synchronized void seen(long serial) {
    seen = Math.max(seen, Math.min(serial, sent));
    flush();
  }

  /** Drops the frame that is waiting. */
  synchronized void clear() {
    if (waiting != null) {
      waiting.loan().close();
      waiting = null;
    }
  }

  /** How long the viewer has kept a frame waiting. */
  synchronized long stalledNanos() {
    return waiting == null ? 0 : System.nanoTime() - waitingSince;
  }

  /** A client may claim to have seen what the socket has not taken yet. */
  private void flush() {
    if (waiting != null && sent - Math.min(seen, written) < UNSEEN_FRAMES) {
      viewer.send(
          waiting.event().toBuilder().serial(++sent).dropped(dropped).build(),
          waiting.loan(),
          this::written);
      waiting = null;
      dropped = 0;
    }
  }

  private synchronized void written() {
    written++;
    flush();
  }
}

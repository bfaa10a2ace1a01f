package dev.shaderproof.engine.stream;

import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.engine.driver.FrameLoan;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;

/**
 * Takes events to a viewer on a thread of its own, in their order, so that one frame is written
 * while the next is drawn. The {@link Outlet} bounds the frames that it holds.
 */
final class Courier implements Viewer {
  /** Time for the next draw to start. Sending at once would take the core that starts it. */
  private static final long HEAD_START_NANOS = 600_000;

  private final Viewer viewer;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Courier::daemon);

  Courier(Viewer viewer) {
    this.viewer = viewer;
  }

  private static Thread daemon(Runnable work) {
    Thread courier = new Thread(work, "stream-courier");
    courier.setDaemon(true);
    return courier;
  }

  @Override
  public void send(StreamEvent event, FrameLoan loan, Runnable sent) {
    long due = System.nanoTime() + HEAD_START_NANOS;
    try {
      thread.execute(
          () -> {
            LockSupport.parkNanos(due - System.nanoTime());
            try {
              viewer.send(event, loan, sent);
            } catch (RuntimeException | Error failure) {
              // The frame is never counted as written, so the stream stalls and ends.
              loan.close();
              throw failure;
            }
          });
    } catch (RejectedExecutionException ended) {
      loan.close();
    }
  }

  /** What is sent after this goes nowhere. */
  @Override
  public synchronized void end(StreamEvent event) {
    if (!thread.isShutdown()) {
      thread.execute(() -> viewer.end(event));
      thread.shutdown();
    }
  }
}

package dev.shaderproof.engine.driver;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Asks for a run's first picture where the driver left it, which saves two copies on the way to a
 * socket. If it gets the pixels, the picture in the answer has none. Any thread may close it.
 */
public final class FrameLoan implements AutoCloseable {

  private @Nullable ByteBuffer pixels;
  private @Nullable Closeable giveBack;
  private boolean closed;
  private volatile Duration busyWait = Duration.ZERO;

  /**
   * Says that frames are asked for in quick succession. The wait for this one, and the worker's
   * wait for the next, then keep a core busy for up to this long.
   */
  public void allowBusyWait(Duration most) {
    busyWait = most;
  }

  public Duration busyWait() {
    return busyWait;
  }

  /** Null if they are in the answer. They may be another job's once this is closed. */
  public synchronized @Nullable ByteBuffer pixels() {
    return pixels;
  }

  synchronized void grant(ByteBuffer lent, Closeable end) {
    pixels = lent;
    giveBack = end;
    if (closed) {
      close();
    }
  }

  @Override
  public synchronized void close() {
    Closeable end = giveBack;
    closed = true;
    pixels = null;
    giveBack = null;
    try {
      if (end != null) {
        end.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(FrameLoan.class).debug("Could not free a worker's memory", e);
    }
  }
}

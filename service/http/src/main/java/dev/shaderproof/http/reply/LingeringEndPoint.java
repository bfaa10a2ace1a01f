package dev.shaderproof.http.reply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.util.IO;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * A connection whose thread can wait a moment for the next request. Handing it back to Jetty's
 * selector wakes two more threads, which a client that redraws in a loop pays for at every frame.
 * After a small answer, waiting has proved slower.
 */
public final class LingeringEndPoint extends SocketChannelEndPoint {
  private static final long LINGER_MS = 2;

  private volatile @Nullable Thread waiter;
  private volatile Duration busyWait = Duration.ZERO;

  /** Kept from frame to frame, until a wait is in vain or another answer is given. */
  private final AtomicReference<@Nullable Selector> selector = new AtomicReference<>();

  public LingeringEndPoint(
      SocketChannel channel, ManagedSelector selector, SelectionKey key, Scheduler scheduler) {
    super(channel, selector, key, scheduler);
  }

  /**
   * Has this thread wait, if it is the next to read. No other does, since it may be a selector.
   *
   * @param busyWait how long to wait awake; with zero it sleeps
   */
  public void lingerOnce(Duration busyWait) {
    this.busyWait = busyWait;
    waiter = Thread.currentThread();
  }

  /** Frees what waiting takes, since the connection may now lie idle for long. */
  public void stopLingering() {
    IO.close(selector.getAndSet(null));
  }

  @Override
  public int fill(ByteBuffer buffer) throws IOException {
    boolean lingers = Thread.currentThread().equals(waiter);
    waiter = null;
    if (lingers && !busyWait.isZero()) {
      stopLingering();
      return fillAwake(buffer);
    }
    if (lingers && !awaitBytes()) {
      stopLingering();
    }
    return super.fill(buffer);
  }

  @Override
  public void doClose() {
    super.doClose();
    // The socket stays open for as long as a selector has it.
    stopLingering();
  }

  // A thread that has work, such as a local client's, must get the core at once.
  @SuppressWarnings("ThreadPriorityCheck")
  private int fillAwake(ByteBuffer buffer) throws IOException {
    long end = System.nanoTime() + busyWait.toNanos();
    int count = super.fill(buffer);
    while (count == 0 && System.nanoTime() - end < 0) {
      Thread.yield();
      count = super.fill(buffer);
    }
    return count;
  }

  private boolean awaitBytes() {
    try {
      Selector own = selector.get();
      if (own == null) {
        own = Selector.open();
        selector.set(own);
        getChannel().register(own, SelectionKey.OP_READ);
      }
      return own.select(ready -> {}, LINGER_MS) > 0;
    } catch (IOException | ClosedSelectorException e) {
      // The read that follows tells whether the connection is at fault.
      return false;
    }
  }
}

package dev.shaderproof.gpu.protocol;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;

/** The buffered receiving half of a connection. It allocates only within a budget. */
final class Input {
  private final ReadableByteChannel channel;
  private final ByteBuffer buffer;
  private long budget;

  Input(ReadableByteChannel channel, ByteBuffer buffer) {
    this.channel = channel;
    this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN).limit(0);
  }

  void allow(long bytes) {
    budget = bytes;
  }

  /** Charges memory that is about to be allocated. */
  void spend(long bytes) throws ProtocolException {
    if (bytes < 0 || bytes > budget) {
      throw new ProtocolException("a message is larger than allowed");
    }
    budget -= bytes;
  }

  /** The buffer, holding at least a few more bytes. */
  ByteBuffer next(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      buffer.compact();
      while (buffer.position() < bytes) {
        if (channel.read(buffer) < 0) {
          throw new EOFException("the connection was closed");
        }
      }
      buffer.flip();
    }
    return buffer;
  }

  /** Takes in what comes within this time. The next read finds it, or the end of the stream. */
  // A thread that has work, such as one of the driver's, must get the core at once.
  @SuppressWarnings("ThreadPriorityCheck")
  void busyWait(Duration most) throws IOException {
    if (!most.isZero() && !buffer.hasRemaining() && channel instanceof SocketChannel socket) {
      socket.configureBlocking(false);
      buffer.clear();
      long end = System.nanoTime() + most.toNanos();
      while (socket.read(buffer) == 0 && System.nanoTime() - end < 0) {
        Thread.yield();
      }
      buffer.flip();
      socket.configureBlocking(true);
    }
  }

  /** Reads a number of items, and charges for them. */
  int count(int bytesEach) throws IOException {
    int count = next(Integer.BYTES).getInt();
    spend((long) count * bytesEach);
    return count;
  }

  /** Reads one byte that picks one of so many choices. */
  int choice(int choices) throws IOException {
    int choice = next(1).get();
    if (choice < 0 || choice >= choices) {
      throw new ProtocolException("a message has the unknown tag " + choice);
    }
    return choice;
  }

  byte[] bytes() throws IOException {
    byte[] bytes = new byte[count(1)];
    fill(bytes, 0, bytes.length);
    return bytes;
  }

  void fill(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(next(1).remaining(), length - done);
      buffer.get(bytes, offset + done, count);
      done += count;
    }
  }
}

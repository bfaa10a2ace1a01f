package dev.shaderproof.gpu.protocol;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.WritableByteChannel;
import java.time.Duration;

/**
 * One end of the channel between a server and a worker, for one thread at a time. A worker runs
 * native code on strangers' input, so what it sends is read with suspicion: anything malformed or
 * oversized is an {@link IOException}, after which the connection is of no use.
 */
public final class Connection {
  private static final Codec REQUESTS = Codec.of(Request.class);
  private static final Codec REPLIES = Codec.of(Reply.class);
  private static final int BUFFER_BYTES = 128 << 10;

  private final Input in;
  private final Output out;

  public Connection(ReadableByteChannel source, WritableByteChannel sink) {
    in = new Input(source, buffer(source instanceof SocketChannel));
    out = new Output(sink, buffer(sink instanceof SocketChannel));
  }

  /** A socket would copy a heap buffer to a direct one at every call. */
  private static ByteBuffer buffer(boolean direct) {
    return direct ? ByteBuffer.allocateDirect(BUFFER_BYTES) : ByteBuffer.allocate(BUFFER_BYTES);
  }

  public void send(Request request) throws IOException {
    REQUESTS.write(out, request);
    out.flush();
  }

  public void send(Reply reply) throws IOException {
    REPLIES.write(out, reply);
    out.flush();
  }

  /** Sends a reply along with the next one. */
  public void sendLater(Reply reply) throws IOException {
    REPLIES.write(out, reply);
  }

  /** Sends bytes that were read back. Some may wait here for the reply that ends the run. */
  public void send(Reply.Data shape, ByteBuffer bytes) throws IOException {
    REPLIES.write(out, shape);
    out.putRaw(bytes);
  }

  /**
   * Stays awake until a message begins or the time is up. In a virtual machine, a core that has
   * gone idle takes tens of microseconds to wake. An exception leaves the connection of no use.
   */
  public void busyWait(Duration most) throws IOException {
    in.busyWait(most);
  }

  /** Reads a request that takes about {@code maxBytes} of memory at most. */
  public Request receiveRequest(long maxBytes) throws IOException {
    in.allow(maxBytes);
    return (Request) REQUESTS.read(in);
  }

  /** Reads a reply that takes about {@code maxBytes} of memory at most. */
  public Reply receiveReply(long maxBytes) throws IOException {
    in.allow(maxBytes);
    return (Reply) REPLIES.read(in);
  }

  /** Reads the bytes that {@code shape} announced. */
  public byte[] receiveData(Reply.Data shape, int maxBytes) throws IOException {
    byte[] bytes = new byte[shape.checkedSize(maxBytes)];
    for (int row = 0, at = 0; at < bytes.length; row++, at += shape.rowBytes()) {
      in.fill(bytes, shape.placeOf(row), shape.rowBytes());
    }
    return bytes;
  }
}

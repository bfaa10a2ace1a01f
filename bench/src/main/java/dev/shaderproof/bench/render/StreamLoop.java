package dev.shaderproof.bench.render;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.shaderproof.api.Json;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamRequest;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * A client of /v1/stream on a plain socket, for jobs with one picture, which it reads into native
 * memory. It shares the cores with the driver, and the JDK's WebSocket would take about as much of
 * them as the server does.
 */
public final class StreamLoop implements AutoCloseable {
  private static final int PATIENCE_MS = 120_000;
  private static final int LAST_PIECE = 0x80;
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int MASKED = 0x80;
  private static final int SHORT_LENGTH = 126;
  private static final int LONG_LENGTH = 127;

  /** An event, and the first four bytes of its picture. */
  public record Heard(StreamEvent event, int firstPixel) {}

  private final SocketChannel channel;
  private final Socket socket;
  private final DataInputStream in;
  private ByteBuffer message = ByteBuffer.allocateDirect(1024);

  public StreamLoop(URI server) throws IOException {
    channel = SocketChannel.open(new InetSocketAddress(server.getHost(), server.getPort()));
    socket = channel.socket();
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MS);
    in = new DataInputStream(socket.getInputStream());
    String request =
        """
        GET /v1/stream HTTP/1.1\r
        Host: %s\r
        Upgrade: websocket\r
        Connection: Upgrade\r
        Sec-WebSocket-Version: 13\r
        Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
        \r
        """;
    socket.getOutputStream().write(request.formatted(server.getAuthority()).getBytes(US_ASCII));
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    if (head.indexOf("HTTP/1.1 101") != 0) {
      socket.close();
      throw new IOException("the handshake was refused: " + head);
    }
  }

  public void send(StreamRequest request) throws IOException {
    send(Json.mapper().writeValueAsBytes(request));
  }

  /** Sends a text message, with a mask of zeros, which changes nothing. */
  public void send(byte[] json) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(json.length + 14).put((byte) (LAST_PIECE | TEXT));
    if (json.length < SHORT_LENGTH) {
      frame.put((byte) (MASKED | json.length));
    } else if (json.length <= 0xFFFF) {
      frame.put((byte) (MASKED | SHORT_LENGTH)).putShort((short) json.length);
    } else {
      frame.put((byte) (MASKED | LONG_LENGTH)).putLong(json.length);
    }
    frame.putInt(0).put(json);
    try {
      socket.getOutputStream().write(frame.array(), 0, frame.position());
    } catch (IOException hungUp) {
      // The server's last event says why, and is still to be read.
    }
  }

  /** The next event, once all its pixels are here. It tells the server that they were seen. */
  public Heard next() throws IOException {
    byte[] json = new byte[receive()];
    message.get(0, json);
    StreamEvent event = Json.mapper().readValue(json, StreamEvent.class);
    int firstPixel = 0;
    if (event.answer() != null && !event.answer().pictures().isEmpty()) {
      receive();
      firstPixel = message.getInt(0);
    }
    if (event.serial() != null) {
      send(StreamRequest.builder().seen(event.serial()).build());
    }
    return new Heard(event, firstPixel);
  }

  /** Reads one message, and gives its length. */
  private int receive() throws IOException {
    for (int length = 0; ; ) {
      int head = in.readUnsignedByte();
      if (head == (LAST_PIECE | CLOSE)) {
        throw new EOFException("the server has closed the stream");
      }
      int size = in.readUnsignedByte();
      if (size >= SHORT_LENGTH) {
        size = size == SHORT_LENGTH ? in.readUnsignedShort() : Math.toIntExact(in.readLong());
      }
      if (length + size > message.capacity()) {
        message = ByteBuffer.allocateDirect(length + size).put(message.slice(0, length));
      }
      message.limit(length + size).position(length);
      while (message.hasRemaining()) {
        if (channel.read(message) < 0) {
          throw new EOFException("the server has hung up");
        }
      }
      length += size;
      if ((head & LAST_PIECE) != 0) {
        return length;
      }
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}

package dev.shaderproof.bench.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Has a server draw the scene, over one kept-alive HTTP connection, and reads every byte. Like the
 * bare loop it reads straight into native memory, so that no client library's copies are timed.
 */
public final class ServiceLoop {
  public static final String RAW = "application/octet-stream";
  public static final String PNG = "image/png";
  public static final String JSON = "application/json";

  private static final Pattern SUCCESS =
      Pattern.compile("(?is)HTTP/1.1 200 .*\r\nContent-Length: (\\d+)\r\n.*");
  private static final int END_OF_HEADERS = 0x0d0a0d0a;

  private final String host;
  private final SocketChannel socket;
  private final ByteBuffer reply = ByteBuffer.allocateDirect(2 * Scene.FRAME_BYTES);

  public ServiceLoop(URI server) throws IOException {
    host = server.getAuthority();
    socket = SocketChannel.open(new InetSocketAddress(server.getHost(), server.getPort()));
    socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
  }

  /** The answer's body, valid until the next call. Seed 0 is the known shader. */
  public ByteBuffer render(int seed, int step, String accept) {
    String job =
        "{\"shaders\": [{\"stage\": \"fragment\", \"source\": \""
            + Scene.fragment(seed).replace("\n", "\\n")
            + "\"}], \"driver\": \"llvmpipe\", \"width\": "
            + Scene.SIDE
            + ", \"height\": "
            + Scene.SIDE
            + ", \"encoding\": \""
            + (accept.equals(PNG) ? "png" : "raw")
            + "\", \"uniforms\": {\"blue\": "
            + Scene.blue(step)
            + "}}";
    String headers =
        "POST /v1/render HTTP/1.1\r\nHost: "
            + host
            + "\r\nContent-Type: "
            + JSON
            + "\r\nAccept: "
            + accept
            + "\r\nContent-Length: "
            + job.length();
    try {
      socket.write(ISO_8859_1.encode(headers + "\r\n\r\n" + job));
      return readBody();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ByteBuffer readBody() throws IOException {
    reply.clear();
    int start = Integer.BYTES;
    for (readUpTo(start); reply.getInt(start - Integer.BYTES) != END_OF_HEADERS; readUpTo(start)) {
      start++;
    }
    String headers = ISO_8859_1.decode(reply.slice(0, start)).toString();
    Matcher success = SUCCESS.matcher(headers);
    if (!success.matches()) {
      throw new IOException("the server answered " + headers);
    }
    int length = Integer.parseInt(success.group(1));
    readUpTo(start + length);
    return reply.slice(start, length);
  }

  private void readUpTo(int end) throws IOException {
    while (reply.position() < end) {
      if (socket.read(reply) < 0) {
        throw new EOFException("the server closed the connection");
      }
    }
  }
}

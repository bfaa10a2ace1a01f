package dev.shaderproof.http.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A response whose body is a list of parts, so that a frame is never copied whole.
 *
 * @param whenSent runs only once every byte has left
 */
public record Reply(
    int status,
    String contentType,
    Map<String, String> headers,
    List<Part> parts,
    Runnable whenSent) {
  public static final String PLAIN = "text/plain; charset=utf-8";

  /** Bytes that are sent as they are, or as base64. */
  public record Part(ByteBuffer bytes, boolean base64) {
    long length() {
      return base64 ? (bytes.remaining() + 2L) / 3 * 4 : bytes.remaining();
    }

    ByteBuffer asSent() {
      return asSent(0, bytes.remaining());
    }

    ByteBuffer asSent(int offset, int count) {
      ByteBuffer slice = bytes.slice(offset, count);
      return base64 ? Base64.getEncoder().encode(slice) : slice;
    }
  }

  Reply(int status, String contentType, Map<String, String> headers, List<Part> parts) {
    this(status, contentType, headers, parts, () -> {});
  }

  public static Reply bytes(int status, String contentType, byte[] body) {
    return bytes(status, contentType, ByteBuffer.wrap(body));
  }

  public static Reply bytes(int status, String contentType, ByteBuffer body) {
    return new Reply(status, contentType, Map.of(), List.of(new Part(body, false)));
  }

  public static Reply text(String contentType, String body) {
    return bytes(200, contentType, body.getBytes(UTF_8));
  }

  public Reply withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Reply(status, contentType, more, parts, whenSent);
  }

  public Reply whenSent(Runnable action) {
    return new Reply(status, contentType, headers, parts, action);
  }

  /** Of the body as it is sent. */
  long length() {
    long length = 0;
    for (Part part : parts) {
      length += part.length();
    }
    return length;
  }

  /** All of a small body. */
  public byte[] body() {
    ByteBuffer body = ByteBuffer.allocate((int) length());
    for (Part part : parts) {
      body.put(part.asSent());
    }
    return body.array();
  }

  public long heldBytes() {
    long held = 0;
    for (Part part : parts) {
      held += part.bytes().remaining();
    }
    return held;
  }
}

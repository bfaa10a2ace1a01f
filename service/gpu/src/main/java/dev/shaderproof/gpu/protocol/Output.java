package dev.shaderproof.gpu.protocol;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;

/** The buffered sending half of a connection. */
final class Output {
  private final WritableByteChannel channel;
  private final ByteBuffer buffer;

  Output(WritableByteChannel channel, ByteBuffer buffer) {
    this.channel = channel;
    this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The buffer, with room for a few more bytes. */
  ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  void putInt(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  /** Writes the length, then the bytes. */
  void putBytes(byte[] bytes) throws IOException {
    putInt(bytes.length);
    for (int at = 0; at < bytes.length; ) {
      int count = Math.min(room(1).remaining(), bytes.length - at);
      buffer.put(bytes, at, count);
      at += count;
    }
  }

  /** Writes bytes as they are. Many go straight to the channel, with no copy. */
  void putRaw(ByteBuffer bytes) throws IOException {
    if (bytes.remaining() <= buffer.remaining()) {
      buffer.put(bytes);
    } else {
      flush();
      drain(bytes);
    }
  }

  void flush() throws IOException {
    drain(buffer.flip());
    buffer.clear();
  }

  private void drain(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }
}

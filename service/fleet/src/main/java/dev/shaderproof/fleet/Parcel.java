package dev.shaderproof.fleet;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Json;
import io.nats.client.Connection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A record as CBOR, in which pixels stay binary, cut into parts that each fit a NATS message. */
final class Parcel {
  private static final int LARGEST_PART = 512 << 10;
  private static final int ROOM_FOR_HEADERS = 1 << 10;

  private static final ObjectMapper TOLERANT =
      Json.tolerant(CBORMapper.builder().enable(CBORGenerator.Feature.LENIENT_UTF_ENCODING));
  private static final ObjectMapper STRICT = Json.strict(CBORMapper.builder());

  private Parcel() {}

  static int partSize(Connection connection) {
    long room = connection.getMaxPayload() - ROOM_FOR_HEADERS;
    return (int) Math.max(ROOM_FOR_HEADERS, Math.min(LARGEST_PART, room));
  }

  static List<byte[]> pack(Object record, int partSize) {
    Cutter cutter = new Cutter(partSize);
    try {
      TOLERANT.writeValue(cutter, record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cutter.cut();
    return cutter.parts;
  }

  static <T> T unpack(List<byte[]> parts, Class<T> type) throws IOException {
    List<? extends InputStream> streams = parts.stream().map(ByteArrayInputStream::new).toList();
    return TOLERANT.readValue(new SequenceInputStream(Collections.enumeration(streams)), type);
  }

  /** A field from a later release is refused by name, rather than dropped. */
  static Job unpackJob(List<byte[]> parts) {
    ByteBuffer whole = ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(whole::put);
    return Json.readRequest(STRICT, whole.array(), Job.class);
  }

  private static final class Cutter extends OutputStream {
    final List<byte[]> parts = new ArrayList<>();
    private final ByteArrayOutputStream part = new ByteArrayOutputStream();
    private final int partSize;

    Cutter(int partSize) {
      this.partSize = partSize;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int done = 0; done < length; ) {
        if (part.size() == partSize) {
          cut();
        }
        int count = Math.min(length - done, partSize - part.size());
        part.write(bytes, offset + done, count);
        done += count;
      }
    }

    void cut() {
      parts.add(part.toByteArray());
      part.reset();
    }
  }
}

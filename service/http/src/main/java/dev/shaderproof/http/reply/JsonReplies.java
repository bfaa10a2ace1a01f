package dev.shaderproof.http.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.shaderproof.api.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Writes a record as JSON, leaving pixels where they lie: they become base64 only slice by slice as
 * they are sent, through the JDK's vectorised encoder.
 */
public final class JsonReplies {
  private static final ObjectWriter WRITER =
      Json.mapper()
          .copy()
          .registerModule(new SimpleModule().addSerializer(byte[].class, new DeferredBase64()))
          .writer();

  private JsonReplies() {}

  public static Reply of(int status, Object record) {
    Parts parts = new Parts();
    try {
      WRITER.writeValue(parts, record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reply(status, "application/json", Map.of(), parts.list);
  }

  private static final class DeferredBase64 extends JsonSerializer<byte[]> {
    @Override
    public void serialize(byte[] bytes, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeRawValue("\"");
      json.flush();
      ((Parts) json.getOutputTarget()).list.add(new Reply.Part(ByteBuffer.wrap(bytes), true));
      json.writeRaw('"');
    }
  }

  private static final class Parts extends OutputStream {
    final List<Reply.Part> list = new ArrayList<>();

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      list.add(
          new Reply.Part(
              ByteBuffer.wrap(Arrays.copyOfRange(bytes, offset, offset + length)), false));
    }
  }
}

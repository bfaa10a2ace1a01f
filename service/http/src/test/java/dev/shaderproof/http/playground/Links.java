package dev.shaderproof.http.playground;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Share links, written and read as docs/playground.md describes them. */
final class Links {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final String PREFIX = "#v1=";

  private Links() {}

  static ObjectNode parse(String json) {
    try {
      return (ObjectNode) JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A 4 by 4 job with one ES 3.00 fragment shader, whose own text starts on line 4. */
  static ObjectNode job(String fragmentBody) {
    ObjectNode job = JSON.createObjectNode().put("width", 4).put("height", 4);
    job.putArray("shaders")
        .addObject()
        .put("name", "test.frag")
        .put("source", "#version 300 es\nprecision highp float;\nout vec4 c;\n" + fragmentBody);
    return job;
  }

  static String fragmentOf(JsonNode job) {
    return fragmentOf("Test", job);
  }

  static String fragmentOf(String title, JsonNode job) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(
          JSON.writeValueAsBytes(JSON.createObjectNode().put("title", title).set("job", job)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
  }

  static JsonNode contentOf(String link) {
    byte[] packed =
        Base64.getUrlDecoder().decode(link.substring(link.indexOf(PREFIX) + PREFIX.length()));
    try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return JSON.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

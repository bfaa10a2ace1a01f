package dev.shaderproof.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shaderproof.api.Job;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.Value;
import java.util.Map;

/** Jobs whose frame has one number in every byte, so that a mixed or misplaced answer shows. */
final class TaggedFrames {
  private static final Shader FLAT =
      Shader.named(
          "flat.frag",
          "#version 330\nuniform float tag; out vec4 c; void main() { c = vec4(tag / 255.0); }");

  private TaggedFrames() {}

  static Job job(int tag, int width, int height) {
    return Job.of(FLAT).toBuilder()
        .width(width)
        .height(height)
        .uniforms(Map.of("tag", Value.of(tag)))
        .build();
  }

  /** A whole request for a small raw frame, with this Connection header. */
  static String redraw(int tag, String connection) {
    String body = new String(TestServer.bytes(job(tag, 8, 8)), ISO_8859_1);
    return RawConnection.postHead(
            "/v1/render",
            body.length(),
            "Accept: application/octet-stream",
            "Connection: " + connection)
        + body;
  }
}

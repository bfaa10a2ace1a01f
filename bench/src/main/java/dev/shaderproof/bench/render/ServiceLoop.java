package dev.shaderproof.bench.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;

/** Has a server draw the scene, over one kept-alive HTTP connection, and reads every byte. */
public final class ServiceLoop {
  public static final String RAW = "application/octet-stream";
  public static final String PNG = "image/png";
  public static final String JSON = "application/json";

  private final URI route;
  private final byte[] body = new byte[2 * Scene.FRAME_BYTES];

  public ServiceLoop(URI server) {
    route = server.resolve("/v1/render");
  }

  /** The answer's body, valid until the next call. Seed 0 is the known shader. */
  public ByteBuffer render(int seed, int step, String accept) {
    byte[] job =
        ("{\"shaders\": [{\"stage\": \"fragment\", \"source\": \""
                + Scene.fragment(seed).replace("\n", "\\n")
                + "\"}], \"driver\": \"llvmpipe\", \"width\": "
                + Scene.SIDE
                + ", \"height\": "
                + Scene.SIDE
                + ", \"encoding\": \""
                + (accept.equals(PNG) ? "png" : "raw")
                + "\", \"uniforms\": {\"blue\": "
                + Scene.blue(step)
                + "}}")
            .getBytes(UTF_8);
    try {
      HttpURLConnection connection = (HttpURLConnection) route.toURL().openConnection();
      connection.setRequestProperty("Content-Type", JSON);
      connection.setRequestProperty("Accept", accept);
      connection.setDoOutput(true);
      connection.getOutputStream().write(job);
      try (InputStream in = connection.getInputStream()) {
        return ByteBuffer.wrap(body, 0, in.readNBytes(body, 0, body.length));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

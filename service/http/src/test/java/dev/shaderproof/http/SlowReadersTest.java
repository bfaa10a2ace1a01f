package dev.shaderproof.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Raw frames are sent from their worker's memory, while that worker goes on to other jobs. */
class SlowReadersTest {

  private static final int WIDTH = 1920;
  private static final int HEIGHT = 1080;
  private static final String RAW = "application/octet-stream";

  private static Job tagged(int tag) {
    return TaggedFrames.job(tag, WIDTH, HEIGHT);
  }

  private static boolean holdsOnly(int tag, Heard heard) {
    byte[] expected = new byte[4 * WIDTH * HEIGHT];
    Arrays.fill(expected, (byte) tag);
    return Arrays.equals(heard.body(), expected);
  }

  @Test
  void eachGetsItsOwnPixelsThoughOthersComeAndHangUpMeanwhile() throws Exception {
    TestServer server = TestServer.shared();
    List<RawConnection> readers = new ArrayList<>();
    for (int tag = 0; tag < 4; tag++) {
      readers.add(stalled(server, tag));
      stalled(server, 100).close();
    }

    assertThat(holdsOnly(50, server.post("/v1/render", tagged(50), "Accept", RAW))).isTrue();
    for (int tag = 0; tag < readers.size(); tag++) {
      try (RawConnection reader = readers.get(tag)) {
        assertThat(holdsOnly(tag, reader.read())).as("reader " + tag).isTrue();
      }
    }
  }

  /** A client whose answer has begun, and is far more than the sockets hold. */
  private static RawConnection stalled(TestServer server, int tag) throws Exception {
    String body = new String(TestServer.bytes(tagged(tag)), ISO_8859_1);
    RawConnection connection = server.connect();
    connection.send(RawConnection.postHead("/v1/render", body.length(), "Accept: " + RAW) + body);
    TestServer.await(() -> hasData(connection));
    return connection;
  }

  private static boolean hasData(RawConnection connection) {
    try {
      return connection.input().available() > 0;
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}

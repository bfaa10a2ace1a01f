package dev.shaderproof.http;

import static dev.shaderproof.http.TaggedFrames.redraw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** After a raw frame, a connection's thread waits a moment for the next request. */
class LingeringTest {
  @Test
  void requestsAreAnsweredInOrderWhetherTheyComeEarlyAtOnceOrLate() throws Exception {
    try (RawConnection client = TestServer.shared().connect()) {
      client.send(redraw(1, "keep-alive") + redraw(2, "keep-alive"));
      assertThat(client.read().body()).containsOnly(1);
      assertThat(client.read().body()).containsOnly(2);

      assertThat(client.send(redraw(3, "keep-alive")).read().body()).containsOnly(3);
      Thread.sleep(50);
      assertThat(client.send(redraw(4, "close")).read().body()).containsOnly(4);
      assertThat(client.input().read()).isEqualTo(-1);
    }
  }

  @Test
  void clientsThatHangUpLeaveNoDescriptorOpen() throws Exception {
    drawAndHangUp();
    int before = descriptors();

    for (int client = 0; client < 100; client++) {
      drawAndHangUp();
    }

    TestServer.await(() -> descriptors() < before + 25);
  }

  @Test
  void aConnectionThatTurnsToOtherRequestsHoldsOnlyItsSocket() throws Exception {
    drawAndHangUp();
    int before = descriptors();
    List<RawConnection> clients = new ArrayList<>();
    try {
      for (int i = 0; i < 30; i++) {
        RawConnection client = TestServer.shared().connect();
        clients.add(client);
        client.send(redraw(7, "keep-alive")).read();
        assertThat(client.send(RawConnection.postHead("/v1/check", 0)).read().status())
            .isEqualTo(400);
      }

      // Both ends of each socket are in this process.
      TestServer.await(() -> descriptors() < before + 2 * clients.size() + 15);
    } finally {
      for (RawConnection client : clients) {
        client.close();
      }
    }
  }

  private static int descriptors() {
    String[] open = new File("/proc/self/fd").list();
    assumeTrue(open != null, "only Linux lists a process's descriptors there");
    return open.length;
  }

  private static void drawAndHangUp() throws IOException {
    try (RawConnection client = TestServer.shared().connect()) {
      assertThat(client.send(redraw(7, "keep-alive")).read().body()).containsOnly(7);
    }
  }
}

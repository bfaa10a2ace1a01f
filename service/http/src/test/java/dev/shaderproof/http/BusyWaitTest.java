package dev.shaderproof.http;

import static dev.shaderproof.http.TaggedFrames.redraw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.FrameLender;
import dev.shaderproof.engine.driver.FrameLoan;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A server that keeps cores awake for a client that redraws in a loop. */
@Timeout(120)
@EnabledOnOs(value = OS.LINUX, disabledReason = "only there do workers lend their frames")
class BusyWaitTest {
  /** So slow that any machine keeps it. */
  private static final Duration PACE = Duration.ofSeconds(1);

  private final AtomicInteger busyFrames = new AtomicInteger();

  private TestServer server(Duration busyWait) {
    InvocationHandler counting =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass().equals(FrameLender.class)
              && !((FrameLoan) arguments[1]).busyWait().isZero()) {
            busyFrames.incrementAndGet();
          }
          return method.invoke(TestEngine.shared(), arguments);
        };
    Class<?>[] roles = {ShaderService.class, FrameLender.class};
    return new TestServer(
        (ShaderService) Proxy.newProxyInstance(getClass().getClassLoader(), roles, counting),
        config -> config.busyWait(busyWait));
  }

  private static void draw(RawConnection client, int frames) throws IOException {
    for (int frame = 0; frame < frames; frame++) {
      int tag = frame % 100;
      assertThat(client.send(redraw(tag, "keep-alive")).read().body()).containsOnly(tag);
    }
  }

  private void drawUntilBusy(RawConnection client) throws IOException {
    draw(client, 4 * RedrawLoop.STREAK);
    int before = busyFrames.get();
    draw(client, 1);
    assertThat(busyFrames).hasValue(before + 1);
  }

  private static boolean aThreadIsIn(String method) {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getMethodName().equals(method));
  }

  @Test
  void aLoopGetsItsFramesInOrderWhetherRequestsComeEarlyInPiecesOrLate() throws Exception {
    try (TestServer server = server(PACE);
        RawConnection client = server.connect()) {
      drawUntilBusy(client);
      client.send(redraw(1, "keep-alive") + redraw(2, "keep-alive"));
      assertThat(client.read().body()).containsOnly(1);
      assertThat(client.read().body()).containsOnly(2);

      drawUntilBusy(client);
      String request = redraw(3, "keep-alive");
      client.send(request.substring(0, 10));
      Thread.sleep(50);
      assertThat(client.send(request.substring(10)).read().body()).containsOnly(3);

      drawUntilBusy(client);
      Thread.sleep(50);
      assertThat(client.send(redraw(4, "close")).read().body()).containsOnly(4);
      assertThat(client.input().read()).isEqualTo(-1);
    }
  }

  @Test
  void aThreadStaysAwakeOnlyForAWhileAfterItsClientFallsSilent() throws Exception {
    try (TestServer server = server(PACE);
        RawConnection client = server.connect()) {
      drawUntilBusy(client);

      TestServer.await(() -> aThreadIsIn("fillAwake"));
      TestServer.await(() -> !aThreadIsIn("fillAwake"));
      draw(client, 1);
    }
  }

  @Test
  void noCoreIsKeptAwakeWhileAnotherRequestIsInHand() throws Exception {
    try (TestServer server = server(PACE);
        RawConnection client = server.connect();
        RawConnection other = server.connect()) {
      drawUntilBusy(client);
      other.send(RawConnection.postHead("/v1/check", 100));
      server.awaitRequestsInHand(1);
      draw(client, 1);
      server.awaitRequestsInHand(1);
      busyFrames.set(0);

      draw(client, 200);

      assertThat(busyFrames).hasValue(0);
    }
  }

  @Test
  void itCanBeTurnedOff() throws Exception {
    try (TestServer server = server(Duration.ZERO);
        RawConnection client = server.connect()) {
      draw(client, 200);

      assertThat(busyFrames).hasValue(0);
    }
  }
}

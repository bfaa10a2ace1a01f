package dev.shaderproof.bench.fuzz;

import dev.shaderproof.api.Problem;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamRequest;
import dev.shaderproof.bench.render.StreamLoop;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ShaderServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * Sends each line as a message of one stream, to a server of its own on loopback that has no
 * driver. The stream must go on answering, and never with a 500.
 */
public final class StreamFuzzer {

  private static final long LAST_ID = 7_654_321_987L;
  private static final int MOST_MESSAGES = 16;

  // A stream that has hung up keeps its seat for a moment.
  private static final Limits LIMITS = Limits.DEFAULT.with(Limit.STREAMS, 1000);
  private static final ShaderServer SERVER =
      OwnServers.start(ServerConfig.builder().limits(LIMITS));

  private StreamFuzzer() {}

  public static void fuzzerInitialize() {
    OwnServers.allowConnectionsTo(SERVER);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try (StreamLoop stream = new StreamLoop(SERVER.uri())) {
      for (String message : new String(input, StandardCharsets.UTF_8).split("\n", MOST_MESSAGES)) {
        stream.send(message.getBytes(StandardCharsets.UTF_8));
      }
      // With no job, this is refused, after any job that came before it.
      stream.send(StreamRequest.builder().id(LAST_ID).restart(true).build());
      StreamEvent event;
      do {
        event = stream.next().event();
        Problem problem = event.problem();
        if (problem != null && problem.status() == 500) {
          throw new AssertionError(problem);
        }
      } while (!Long.valueOf(LAST_ID).equals(event.id()));
    }
  }

  public static void fuzzerTearDown() {
    SERVER.close();
  }
}

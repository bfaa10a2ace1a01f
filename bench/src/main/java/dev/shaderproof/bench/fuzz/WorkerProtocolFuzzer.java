package dev.shaderproof.bench.fuzz;

import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;

/**
 * Whatever bytes arrive, either end of a worker's connection reads messages that it could send
 * again, or throws an {@link IOException}.
 */
public final class WorkerProtocolFuzzer {
  private static final int BUDGET = 1 << 20;

  private WorkerProtocolFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    InputStream bytes = new ByteArrayInputStream(input);
    Connection connection =
        new Connection(
            Channels.newChannel(bytes), Channels.newChannel(OutputStream.nullOutputStream()));
    try {
      boolean asWorker = bytes.read() % 2 == 0;
      while (true) {
        if (asWorker) {
          connection.send(connection.receiveRequest(BUDGET));
          continue;
        }
        Reply reply = connection.receiveReply(BUDGET);
        if (reply instanceof Reply.Data shape
            && connection.receiveData(shape, BUDGET).length > BUDGET) {
          throw new AssertionError("a read-back went past the budget: " + shape);
        }
        connection.send(reply);
      }
    } catch (IOException expected) {
      // Every input ends this way, at its end if not before.
    }
  }
}

package dev.shaderproof.gpu.run;

import dev.shaderproof.gpu.context.Scratch;
import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.Reply;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Sends one run's read-backs: through shared memory while that has room, else over the socket. */
public final class Outbox {
  private final Connection connection;
  private final Scratch scratch;
  private final @Nullable ByteBuffer shared;
  private int sharedUsed;
  private boolean lentShared;

  public Outbox(Connection connection, Scratch scratch, @Nullable ByteBuffer shared) {
    this.connection = connection;
    this.scratch = scratch;
    this.shared = shared;
  }

  /** Memory to read back into, which the next {@link #send} must be given. */
  ByteBuffer lend(long bytes) {
    if (shared != null && bytes <= shared.capacity() - sharedUsed) {
      lentShared = true;
      return shared.slice(sharedUsed, (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    lentShared = false;
    return scratch.take(bytes);
  }

  void send(Reply.Data shape, ByteBuffer lent) throws IOException {
    if (lentShared) {
      connection.sendLater(new Reply.Shared(shape, sharedUsed + lent.position()));
      // Some drivers need aligned memory.
      sharedUsed += (lent.limit() + 63) & -64;
    } else {
      connection.send(shape, lent);
    }
  }

  void finish() throws IOException {
    connection.send(new Reply.Done());
  }
}

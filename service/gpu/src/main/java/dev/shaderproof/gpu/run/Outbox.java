package dev.shaderproof.gpu.run;

import dev.shaderproof.gpu.context.Scratch;
import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.SharedFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Sends one run's read-backs: through shared memory while that has room, else over the socket. */
public final class Outbox {
  private final Connection connection;
  private final Scratch scratch;
  private final Optional<SharedFrame> shared;
  private int sharedUsed;
  private boolean lentShared;

  public Outbox(Connection connection, Scratch scratch, Optional<SharedFrame> shared) {
    this.connection = connection;
    this.scratch = scratch;
    this.shared = shared;
  }

  /** Memory to read back into, which the next {@link #send} must be given. */
  ByteBuffer lend(long bytes) {
    Optional<ByteBuffer> room =
        shared.isPresent() ? shared.get().slice(sharedUsed, bytes) : Optional.empty();
    lentShared = room.isPresent();
    return lentShared ? room.get() : scratch.take(bytes);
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

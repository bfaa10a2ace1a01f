package dev.shaderproof.engine.driver;

import static java.util.Objects.requireNonNull;

import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.SharedFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what one run reads back, from the socket or from the worker's shared memory. */
final class Readbacks {

  private static final byte[] LENT = {};

  private final @Nullable SharedFrame shared;
  private final int slot;
  private final @Nullable FrameLoan loan;
  private final List<byte[]> results = new ArrayList<>();
  private long allowedBytes;
  private Reply.@Nullable Shared first;

  Readbacks(@Nullable SharedFrame shared, long allowedBytes, @Nullable FrameLoan loan) {
    this.shared = shared;
    this.slot = shared == null ? -1 : shared.freeSlot();
    this.allowedBytes = allowedBytes;
    this.loan = loan;
  }

  int slot() {
    return slot;
  }

  List<byte[]> results() {
    return results;
  }

  /** Says whether the reply was a read-back. */
  boolean take(Reply reply, Connection connection) throws IOException {
    if (reply instanceof Reply.Data shape) {
      add(connection.receiveData(shape, (int) Math.min(allowedBytes, Integer.MAX_VALUE - 8)));
    } else if (reply instanceof Reply.Shared place) {
      takeShared(place);
    } else {
      if (reply instanceof Reply.Done && first != null) {
        lendOrCopy(first);
      }
      return false;
    }
    return true;
  }

  private void takeShared(Reply.Shared place) throws IOException {
    if (shared == null || allowedBytes <= 0) {
      throw new IOException("the worker read back more than is allowed");
    }
    if (loan != null && results.isEmpty()) {
      // Only a run that succeeds lends, since one that fails may be tried again.
      first = place;
      allowedBytes -= place.shape().checkedSize(SharedFrame.SLOT_BYTES);
      add(LENT);
    } else {
      add(shared.read(slot, place, SpareFrames::take));
    }
  }

  private void add(byte[] bytes) {
    allowedBytes -= Math.max(bytes.length, 16);
    results.add(bytes);
  }

  private void lendOrCopy(Reply.Shared place) throws IOException {
    SharedFrame from = requireNonNull(shared);
    Optional<ByteBuffer> pixels = from.lend(slot, place);
    if (pixels.isPresent()) {
      requireNonNull(loan).grant(pixels.get(), () -> from.takeBack(slot));
    } else {
      results.set(0, from.read(slot, place, SpareFrames::take));
    }
  }
}

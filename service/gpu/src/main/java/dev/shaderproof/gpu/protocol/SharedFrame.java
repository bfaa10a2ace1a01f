package dev.shaderproof.gpu.protocol;

import java.io.Closeable;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Memory that a worker and its server both map. The driver reads pixels straight into it, where the
 * socket would copy them three times. Each run is given one slot of it, so the server can go on
 * sending a frame from another. The server closes it.
 */
public final class SharedFrame implements Closeable {

  /** Enough for a Full HD frame. Pages cost nothing until they are used. */
  public static final int SLOT_BYTES = 8 << 20;

  /** Two may be on loan, and one is always left to draw into. */
  private static final int SLOTS = 3;

  private final FileChannel file;
  private final ByteBuffer memory;
  private final BitSet lent = new BitSet(SLOTS);
  private boolean closed;

  private SharedFrame(FileChannel file) throws IOException {
    this.file = file;
    this.memory = file.map(FileChannel.MapMode.READ_WRITE, 0, (long) SLOTS * SLOT_BYTES);
  }

  /** Maps a file that lives in memory, by the process that has it open and its descriptor there. */
  public static SharedFrame map(long pid, int descriptor) throws IOException {
    Path path = Path.of("/proc/" + pid + "/fd/" + descriptor);
    if (!Files.readSymbolicLink(path).toString().startsWith("/memfd:")) {
      throw new IOException(path + " is not shared memory");
    }
    FileChannel file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      return new SharedFrame(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** For the worker: all of a slot. */
  public ByteBuffer slot(int slot) {
    return memory.slice(slot * SLOT_BYTES, SLOT_BYTES);
  }

  /** For the server: the slot that the next run may write to. */
  public synchronized int freeSlot() {
    return lent.nextClearBit(0);
  }

  /** For the server: the bytes that a reply points at, in an array from {@code arrays}. */
  public synchronized byte[] read(int slot, Reply.Shared shared, IntFunction<byte[]> arrays)
      throws IOException {
    Reply.Data shape = shared.shape();
    ByteBuffer source = bytesOf(slot, shared);
    byte[] bytes = arrays.apply(source.remaining());
    for (int row = 0, at = 0; at < bytes.length; row++, at += shape.rowBytes()) {
      source.get(at, bytes, shape.placeOf(row), shape.rowBytes());
    }
    return bytes;
  }

  /**
   * For the server: the same bytes where they lie, until {@link #takeBack}. Empty if their rows are
   * in the wrong order, or no other slot is free.
   */
  public synchronized Optional<ByteBuffer> lend(int slot, Reply.Shared shared) throws IOException {
    if (shared.shape().flip() || lent.cardinality() == SLOTS - 1) {
      return Optional.empty();
    }
    ByteBuffer bytes = bytesOf(slot, shared);
    lent.set(slot);
    return Optional.of(bytes);
  }

  public synchronized void takeBack(int slot) throws IOException {
    lent.clear(slot);
    freeIfUnused();
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    freeIfUnused();
  }

  private ByteBuffer bytesOf(int slot, Reply.Shared shared) throws ProtocolException {
    if (closed || shared.offset() < 0 || shared.offset() > SLOT_BYTES) {
      throw new ProtocolException("a read-back lies outside the shared memory");
    }
    return slot(slot)
        .slice(shared.offset(), shared.shape().checkedSize(SLOT_BYTES - shared.offset()));
  }

  /** Frees the pages now, since the mapping itself lasts until it is garbage collected. */
  private void freeIfUnused() throws IOException {
    if (closed && lent.isEmpty() && file.isOpen()) {
      try (file) {
        file.truncate(0);
      }
    }
  }
}

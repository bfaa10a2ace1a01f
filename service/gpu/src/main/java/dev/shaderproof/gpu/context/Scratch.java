package dev.shaderproof.gpu.context;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** One reused block of native memory, for data on its way to or from GL. */
public final class Scratch {
  /** What is kept between jobs: enough for a Full HD frame. */
  private static final int RESTING_BYTES = 8 << 20;

  private ByteBuffer memory = MemoryUtil.memAlloc(RESTING_BYTES);

  /** So many bytes, with whatever was last in them. They are valid until the next call. */
  public ByteBuffer take(long bytes) {
    if (bytes > Integer.MAX_VALUE) {
      throw GlFailure.unsupported("a worker cannot move " + bytes + " bytes at once");
    }
    if (bytes > memory.capacity()) {
      replace((int) bytes);
    }
    return memory.clear().limit((int) bytes);
  }

  public ByteBuffer copyOf(byte[] data) {
    return take(data.length).put(data).flip();
  }

  public ByteBuffer zeros(long bytes) {
    ByteBuffer zeros = take(bytes);
    MemoryUtil.memSet(zeros, 0);
    return zeros;
  }

  /** Gives back what a large job took. */
  public void shrink() {
    if (memory.capacity() > RESTING_BYTES) {
      replace(RESTING_BYTES);
    }
  }

  private void replace(int bytes) {
    ByteBuffer next = MemoryUtil.memAlloc(bytes);
    MemoryUtil.memFree(memory);
    memory = next;
  }
}

package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL15C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15C.glBindBuffer;
import static org.lwjgl.opengl.GL15C.glBufferData;
import static org.lwjgl.opengl.GL15C.glBufferSubData;
import static org.lwjgl.opengl.GL15C.glUnmapBuffer;
import static org.lwjgl.opengl.GL30C.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL30C.glMapBufferRange;
import static org.lwjgl.opengl.GL31C.GL_COPY_WRITE_BUFFER;

import dev.shaderproof.gpu.context.GlFailure;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** A buffer object. It is worked on through a binding that no shader sees. */
record GlBuffer(int handle, int size) {
  private static final int TARGET = GL_COPY_WRITE_BUFFER;

  /** Fills a new buffer with {@code contents}. */
  static GlBuffer fill(int handle, ByteBuffer contents) {
    glBindBuffer(TARGET, handle);
    glBufferData(TARGET, contents, GL_STATIC_DRAW);
    return new GlBuffer(handle, contents.remaining());
  }

  void write(int offset, ByteBuffer data) {
    glBindBuffer(TARGET, handle);
    glBufferSubData(TARGET, offset, data);
  }

  /** Copies the contents to {@code copy}, which is of the same size, and returns that. */
  ByteBuffer readInto(ByteBuffer copy) {
    if (size > 0) {
      glBindBuffer(TARGET, handle);
      // ES has no glGetBufferSubData.
      ByteBuffer mapped = glMapBufferRange(TARGET, 0, size, GL_MAP_READ_BIT);
      if (mapped == null) {
        throw GlFailure.of(glGetError(), "read a buffer");
      }
      MemoryUtil.memCopy(mapped, copy);
      glUnmapBuffer(TARGET);
    }
    return copy;
  }
}

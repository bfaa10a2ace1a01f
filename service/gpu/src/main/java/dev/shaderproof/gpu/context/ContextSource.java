package dev.shaderproof.gpu.context;

import dev.shaderproof.api.ContextKind;
import java.nio.ByteBuffer;

/** A way to make contexts: EGL or GLFW. */
interface ContextSource {
  /** How much protection a context is asked for, the most first. */
  enum Robustness {
    ACCESS_AND_RESET,
    ACCESS,
    NONE
  }

  /** Makes a context of at least this version, or returns 0. */
  long create(ContextKind kind, int major, int minor, Robustness robustness);

  void makeCurrent(ContextKind kind, long context);

  /** The address of a GL function, or 0. A context is current. */
  long function(ByteBuffer name);
}

package dev.shaderproof.gpu.protocol;

import java.util.List;

/** From a worker to the server. */
public sealed interface Reply {
  /** The places of the hardware devices in EGL's list. */
  record Devices(List<Integer> hardware) implements Reply {}

  /** The contexts that the driver offers, the most capable first. */
  record Opened(List<ContextInfo> contexts) implements Reply {}

  record Built(BuiltProgram program) implements Reply {}

  /**
   * Announces the raw bytes that follow.
   *
   * @param flip true asks the receiver to reverse each layer's rows, which costs it nothing
   */
  record Data(int rowBytes, int rows, int layers, boolean flip) implements Reply {}

  record Done() implements Reply {}

  /**
   * Ends a request that could not be met.
   *
   * @param command the index of the command at fault, or -1
   */
  record Failed(Cause cause, String message, int command) implements Reply {}

  /** Why a request failed. After the last two, the worker is of no more use. */
  enum Cause {
    UNSUPPORTED,
    REJECTED,
    OUT_OF_MEMORY,
    BROKEN
  }
}

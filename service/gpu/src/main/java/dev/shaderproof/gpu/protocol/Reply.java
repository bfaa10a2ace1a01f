package dev.shaderproof.gpu.protocol;

import java.net.ProtocolException;
import java.util.List;

/** From a worker to the server. */
public sealed interface Reply {
  /** The places of the hardware devices in EGL's list. */
  record Devices(List<Integer> hardware) implements Reply {}

  /**
   * The driver is ready.
   *
   * @param contexts the most capable first
   * @param sharedFrame the worker's file descriptor of its {@link SharedFrame}, or -1
   */
  record Opened(List<ContextInfo> contexts, int sharedFrame) implements Reply {}

  record Built(BuiltProgram program) implements Reply {}

  /**
   * Announces the raw bytes that follow.
   *
   * @param flip true asks the receiver to reverse each layer's rows, which costs it nothing
   */
  record Data(int rowBytes, int rows, int layers, boolean flip) implements Reply {
    public int checkedSize(int maxBytes) throws ProtocolException {
      if (rowBytes < 0 || rows < 1 || layers < 1 || (double) rowBytes * rows * layers > maxBytes) {
        throw new ProtocolException("a read-back is larger than allowed");
      }
      return rowBytes * rows * layers;
    }

    /** Where a row belongs, in bytes. Rows are counted as they are sent, through all layers. */
    int placeOf(int row) {
      return rowBytes * (flip ? row - row % rows + rows - 1 - row % rows : row);
    }
  }

  /** Like {@link Data}, but the bytes are in the run's slot of the {@link SharedFrame}. */
  record Shared(Data shape, int offset) implements Reply {}

  record Done() implements Reply {}

  /**
   * Ends a request that could not be met.
   *
   * @param command the index of the command at fault, or -1
   */
  record Failed(Cause cause, String message, int command) implements Reply {}

  /** Why a request failed. After the last three, the worker is of no more use. */
  enum Cause {
    UNSUPPORTED,
    REJECTED,
    OUT_OF_MEMORY,
    /** The context was lost, and not by this request. */
    LOST_INNOCENTLY,
    BROKEN
  }
}

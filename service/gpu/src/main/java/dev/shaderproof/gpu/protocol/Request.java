package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.ContextKind;
import java.util.List;

/** From the server to a worker. Any request with a reply may get {@link Reply.Failed} instead. */
public sealed interface Request {
  /** Asks for {@link Reply.Devices}. */
  record ListDevices() implements Request {}

  /**
   * Loads the driver, once, and asks for {@link Reply.Opened}.
   *
   * @param contexts those to make and describe now. Any other is made when it is first used.
   */
  record Open(Backend backend, List<ContextKind> contexts, int maxLogLength) implements Request {}

  /** Asks for {@link Reply.Built}. The worker keeps the program until it is told to forget it. */
  record Build(int id, ProgramSource source) implements Request {}

  /** Deletes programs. It has no reply. */
  record Forget(List<Integer> programs) implements Request {}

  /**
   * Asks for {@link Reply.Data} or {@link Reply.Shared} for each read, then {@link Reply.Done}.
   *
   * @param keep true leaves the run open, unless it fails: the context's next one goes on with it
   * @param slot the part of the {@link SharedFrame} to read back into, or -1 for the socket
   * @param busyWaitNanos how long to stay awake for the next request
   */
  record Run(
      ContextKind context, List<Command> commands, boolean keep, int slot, long busyWaitNanos)
      implements Request {}
}

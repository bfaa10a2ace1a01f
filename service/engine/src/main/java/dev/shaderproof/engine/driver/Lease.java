package dev.shaderproof.engine.driver;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One job's sole use of a worker, until it is closed. Any call may throw {@link DriverException}.
 */
public interface Lease extends AutoCloseable {
  /** The driver, with its contexts, extensions and limits. */
  Driver driver();

  /** How long the job waited for the worker. */
  Duration waited();

  /** Whether {@link #build} will answer without asking the worker. */
  boolean isCached(ProgramSource source);

  /** Compiles and links. A shader that fails is a result, not an exception. */
  BuiltProgram build(ProgramSource source);

  /**
   * Runs commands from a clean state, in one round trip, with programs built under this lease.
   *
   * @return the bytes of each ReadTexture and ReadBuffer in order, which the caller then owns
   */
  List<byte[]> run(ContextKind context, List<Command> commands);

  /** The same, but the first read may go to the loan, and is then empty here. */
  default List<byte[]> run(ContextKind context, List<Command> commands, @Nullable FrameLoan loan) {
    return run(context, commands);
  }

  @Override
  void close();
}

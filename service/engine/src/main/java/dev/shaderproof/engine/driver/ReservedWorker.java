package dev.shaderproof.engine.driver;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worker that serves one caller from its start to its end, and can keep a run open between calls.
 * One thread at a time may use it, and any may close it.
 */
public final class ReservedWorker implements AutoCloseable {
  private final Driver driver;
  private final WorkerProcess worker;

  ReservedWorker(Driver driver, WorkerProcess worker) {
    this.driver = driver;
    this.worker = worker;
  }

  public Driver driver() {
    return driver;
  }

  public boolean isAlive() {
    return worker.isAlive();
  }

  /** A lease to build programs with. Its end drops old programs, but none of {@code inUse}. */
  public Lease lease(List<ProgramSource> inUse, Duration timeout) {
    return new WorkerLease(
        held -> worker.trimPrograms(inUse), worker, driver, Duration.ZERO, timeout);
  }

  /**
   * Begins a run, or goes on with the open one, whose textures, buffers and state are all there.
   *
   * @param keep whether the run stays open. One that fails does not.
   */
  public List<byte[]> run(
      ContextKind context,
      List<Command> commands,
      boolean keep,
      @Nullable FrameLoan loan,
      Duration timeout) {
    return worker.run(
        context, commands, keep, loan, System.nanoTime() + timeout.toNanos(), timeout);
  }

  @Override
  public void close() {
    worker.kill(DriverException.stopping());
  }
}

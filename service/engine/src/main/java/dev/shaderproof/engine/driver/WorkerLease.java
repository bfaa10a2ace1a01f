package dev.shaderproof.engine.driver;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.Request;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lease on a worker process. */
final class WorkerLease implements Lease {
  /** What becomes of the worker when the lease ends. */
  interface Owner {
    void takeBack(Duration held);
  }

  private final Owner owner;
  private final WorkerProcess worker;
  private final Driver driver;
  private final Duration waited;
  private final Duration timeout;
  private final long start = System.nanoTime();
  private boolean closed;

  WorkerLease(Owner owner, WorkerProcess worker, Driver driver, Duration waited, Duration timeout) {
    this.owner = owner;
    this.worker = worker;
    this.driver = driver;
    this.waited = waited;
    this.timeout = timeout;
  }

  @Override
  public Driver driver() {
    return driver;
  }

  @Override
  public Duration waited() {
    return waited;
  }

  @Override
  public boolean isCached(ProgramSource source) {
    return worker().programs().contains(source);
  }

  @Override
  public BuiltProgram build(ProgramSource source) {
    ProgramCache cache = worker().programs();
    BuiltProgram program = cache.get(source);
    if (program == null) {
      Request request = new Request.Build(cache.newId(), source);
      program = worker.call(request, Reply.Built.class, deadline(), timeout).program();
      cache.add(source, program);
    }
    return program;
  }

  @Override
  public List<byte[]> run(ContextKind context, List<Command> commands) {
    return run(context, commands, null);
  }

  @Override
  public List<byte[]> run(ContextKind context, List<Command> commands, @Nullable FrameLoan loan) {
    return worker().run(context, commands, /* keep= */ false, loan, deadline(), timeout);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      owner.takeBack(Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private long deadline() {
    long deadline = start + timeout.toNanos();
    // Between calls the worker is idle, and need not die for a deadline that has passed.
    if (System.nanoTime() - deadline > 0) {
      throw DriverException.timeout(timeout);
    }
    return deadline;
  }

  private WorkerProcess worker() {
    if (closed) {
      throw new IllegalStateException("the lease is closed");
    }
    return worker;
  }
}

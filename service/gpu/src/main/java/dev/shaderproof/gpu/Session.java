package dev.shaderproof.gpu;

import static java.util.Objects.requireNonNull;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.context.Contexts;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.context.Scratch;
import dev.shaderproof.gpu.program.Program;
import dev.shaderproof.gpu.program.ProgramCompiler;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.Request;
import dev.shaderproof.gpu.protocol.SharedFrame;
import dev.shaderproof.gpu.run.Outbox;
import dev.shaderproof.gpu.run.Runner;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers a server's requests, one at a time, on the thread that owns the contexts. */
final class Session {
  /** After a job that leaves the heap larger than this, it is given back to the system. */
  private static final long RESTING_HEAP_BYTES = 48 << 20;

  private final Connection connection;
  private final Map<Integer, Program> programs = new HashMap<>();
  private final Scratch scratch = new Scratch();
  private final Map<ContextKind, Runner> runners = new EnumMap<>(ContextKind.class);
  private @Nullable Contexts contexts;
  private int maxLogLength;
  private Optional<SharedFrame> shared = Optional.empty();

  Session(Connection connection) {
    this.connection = connection;
  }

  /** Ends only by an exception, when the server closes the connection. */
  void serve() throws IOException {
    while (true) {
      try {
        handle(connection.receiveRequest(Runtime.getRuntime().maxMemory()));
      } catch (GlFailure e) {
        connection.send(e.reply());
      } catch (OutOfMemoryError e) {
        connection.send(
            new Reply.Failed(Reply.Cause.OUT_OF_MEMORY, "the worker ran out of memory", -1));
      } catch (RuntimeException | LinkageError e) {
        connection.send(new Reply.Failed(Reply.Cause.BROKEN, e.toString(), -1));
      }
      scratch.shrink();
      if (Runtime.getRuntime().totalMemory() > RESTING_HEAP_BYTES) {
        System.gc();
      }
    }
  }

  private void handle(Request request) throws IOException {
    if (request instanceof Request.Run run) {
      ByteBuffer slot = run.slot() < 0 ? null : shared.orElseThrow().slot(run.slot());
      runner(run.context()).run(run.commands(), run.keep(), new Outbox(connection, scratch, slot));
      connection.busyWait(Duration.ofNanos(run.busyWaitNanos()));
    } else if (request instanceof Request.Build build) {
      connection.send(new Reply.Built(build(build.id(), build.source())));
    } else if (request instanceof Request.Forget forget) {
      forget(forget.programs());
    } else if (request instanceof Request.Open open) {

      maxLogLength = open.maxLogLength();
      contexts = Contexts.open(open.backend(), open.contexts());
      RasterThreads.spread();
      connection.send(new Reply.Opened(contexts.describe(), offerSharedFrame()));
    } else {
      connection.send(new Reply.Devices(Contexts.hardwareDevices()));
    }
  }

  private Runner runner(ContextKind kind) {
    GlContext context = useForJob(kind);
    return runners.computeIfAbsent(kind, unused -> new Runner(context, programs, scratch));
  }

  private int offerSharedFrame() {
    int descriptor = CLibrary.createMemoryFile();
    try {
      shared = Optional.of(SharedFrame.map(ProcessHandle.current().pid(), descriptor));
      return descriptor;
    } catch (IOException e) {
      return -1;
    }
  }

  private BuiltProgram build(int id, ProgramSource source) {
    GlContext context = useForJob(source.context());
    ProgramCompiler.Result result = new ProgramCompiler(context, maxLogLength).build(id, source);
    context.checkNotLost();
    result.program().ifPresent(program -> programs.put(id, program));
    return result.built();
  }

  private void forget(List<Integer> ids) {
    for (int id : ids) {
      Program program = programs.remove(id);
      if (program != null) {
        use(program.context());
        program.delete();
      }
    }
  }

  private GlContext useForJob(ContextKind kind) {
    GlContext context = use(kind);
    context.checkStillThere();
    return context;
  }

  private GlContext use(ContextKind kind) {
    return requireNonNull(contexts, "no driver is open").use(kind);
  }
}

package dev.shaderproof.engine.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.DriverException.Kind;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.Rendezvous;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.Request;
import dev.shaderproof.gpu.protocol.SharedFrame;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * One child process and the connection to it. One thread at a time talks to it; any may kill it.
 */
final class WorkerProcess {
  private static final Duration START_TIMEOUT = Duration.ofSeconds(60);
  private static final long MAX_REPLY_BYTES = 64 << 20;

  private static final int KEPT_OUTPUT_BYTES = 1000;

  private final Limits limits;
  private final Rendezvous rendezvous;
  private final ServerSocketChannel listener;
  private final Process process;
  private final ProgramCache programs;
  private final CompletableFuture<String> exitedWith = new CompletableFuture<>();
  private final AtomicReference<@Nullable DriverException> end = new AtomicReference<>();
  private final List<SocketChannel> sockets = new CopyOnWriteArrayList<>();
  private volatile @Nullable SharedFrame shared;
  private @Nullable Connection connection;
  private long startingBytes;
  private int jobs;

  /** The group of every job so far, if they have one. */
  private @Nullable String group;

  /** Starts the process, without waiting for it. {@code onExit} is called however it ends. */
  WorkerProcess(DriverSpec spec, EngineConfig config, Consumer<WorkerProcess> onExit)
      throws IOException {
    limits = config.limits();
    programs = new ProgramCache(limits.get(Limit.CACHED_PROGRAMS));
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    Rendezvous made = null;
    try {
      made = Rendezvous.create();
      ProcessBuilder builder = new ProcessBuilder(WorkerCommand.of(limits, made));
      builder.environment().clear();
      builder.environment().putAll(WorkerEnvironment.of(spec, config.environment()));
      listener.bind(made.socket());
      process = builder.redirectErrorStream(true).start();
    } catch (IOException | RuntimeException e) {
      listener.close();
      if (made != null) {
        made.remove();
      }
      throw new IOException("could not start a worker: " + e.getMessage(), e);
    }
    rendezvous = made;
    closeQuietly(process.getOutputStream());
    daemon("shaderproof-worker-" + process.pid(), () -> followToExit(onExit)).start();
  }

  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for the worker to connect, and sends it its first request. */
  <T extends Reply> T begin(Request request, Class<T> expected) {
    try {
      return guarded(
          System.nanoTime() + START_TIMEOUT.toNanos(),
          START_TIMEOUT,
          () -> {
            // The worker ends when its first connection does.
            accept();
            SocketChannel requests = accept();
            SocketChannel replies = accept();
            listener.close();
            requests.setOption(StandardSocketOptions.SO_SNDBUF, 1 << 20);
            connection = new Connection(replies, requests);
            T reply = exchange(request, expected, null);
            if (reply instanceof Reply.Opened opened) {
              shared = mapSharedFrame(opened.sharedFrame());
            }
            startingBytes = residentBytes();
            return reply;
          });
    } finally {
      rendezvous.remove();
    }
  }

  /**
   * Sends a request and reads its reply, or kills the worker at the deadline.
   *
   * @param timeout the job's whole allowance, for the message
   */
  <T extends Reply> T call(Request request, Class<T> expected, long deadline, Duration timeout) {
    return guarded(deadline, timeout, () -> exchange(request, expected, null));
  }

  /** Runs commands as {@link #call} sends a request, and gives what they read back. */
  List<byte[]> run(
      ContextKind context,
      List<Command> commands,
      boolean keep,
      @Nullable FrameLoan loan,
      long deadline,
      Duration timeout) {
    Readbacks readbacks = new Readbacks(shared, 2L * limits.get(Limit.OUTPUT_BYTES), loan);
    long busyWaitNanos = loan == null ? 0 : loan.busyWait().toNanos();
    Request request = new Request.Run(context, commands, keep, readbacks.slot(), busyWaitNanos);
    guarded(deadline, timeout, () -> exchange(request, Reply.Done.class, readbacks));
    return readbacks.results();
  }

  ProgramCache programs() {
    return programs;
  }

  /** Counts a job, and trims the cache, which no job is using now. */
  void endJob() {
    jobs++;
    trimPrograms(List.of());
  }

  void trimPrograms(List<ProgramSource> inUse) {
    List<Integer> evicted = programs.trim(inUse);
    if (!evicted.isEmpty() && isAlive()) {
      try {
        requireNonNull(connection).send(new Request.Forget(evicted));
      } catch (IOException e) {
        kill(crash());
      }
    }
  }

  /** Whether a job with these needs may see all that its memory holds. */
  boolean suits(Privacy privacy) {
    return !privacy.fresh() || jobs == 0 || (group != null && group.equals(privacy.group()));
  }

  void beginJob(Privacy privacy) {
    group = jobs == 0 || Objects.equals(group, privacy.group()) ? privacy.group() : null;
  }

  /** Whether it has done its share of jobs, or has grown by a tenth of its memory cap. */
  boolean isWornOut(boolean measure) {
    return jobs >= limits.get(Limit.WORKER_JOBS)
        || ((measure || jobs % 32 == 0) && residentBytes() - startingBytes > memoryCap() / 10);
  }

  boolean isAlive() {
    return end.get() == null && process.isAlive();
  }

  /** Why it ended. Only for a worker that is not alive. */
  DriverException ending() {
    return Objects.requireNonNullElseGet(end.get(), WorkerProcess::crash);
  }

  /**
   * The start of what an ended worker printed. It may quote any job, so it is for start-up only.
   */
  String firstOutput() {
    return exitedWith.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
  }

  /** Ends the worker. A call in progress throws {@code reason}, unless it had ended already. */
  void kill(DriverException reason) {
    end.compareAndSet(null, reason);
    // Through the handle, which leaves the output open to be read to its end.
    process.toHandle().destroyForcibly();
    // A process that is stuck in the kernel may take long to die, and nobody should wait for that.
    closeQuietly(listener);
    sockets.forEach(WorkerProcess::closeQuietly);
  }

  /** Gives a killed worker a moment to be gone, with its files. */
  void awaitExit() {
    firstOutput();
  }

  private SocketChannel accept() throws IOException {
    SocketChannel socket = listener.accept();
    sockets.add(socket);
    return socket;
  }

  private interface Conversation<T> {
    T hold() throws IOException;
  }

  private <T> T guarded(long deadline, Duration timeout, Conversation<T> conversation) {
    Runnable check = () -> inspect(deadline, timeout);
    Watchdog.start(check);
    try {
      return conversation.hold();
    } catch (IOException e) {
      kill(Thread.currentThread().isInterrupted() ? DriverException.interrupted() : crash());
      throw ending();
    } catch (DriverException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // Half a message may be on its way, which the next job must not read.
      kill(crash());
      throw e;
    } finally {
      Watchdog.end(check);
    }
  }

  private <T extends Reply> T exchange(
      Request request, Class<T> expected, @Nullable Readbacks readbacks) throws IOException {
    Connection open = requireNonNull(connection);
    open.send(request);
    if (request instanceof Request.Run run) {
      open.busyWait(Duration.ofNanos(run.busyWaitNanos()));
    }
    Reply reply;
    do {
      reply = open.receiveReply(MAX_REPLY_BYTES);
    } while (readbacks != null && readbacks.take(reply, open));
    if (reply instanceof Reply.Failed failed) {
      throw failure(failed);
    }
    if (!expected.isInstance(reply)) {
      throw new IOException("the worker answered out of turn");
    }
    return expected.cast(reply);
  }

  /** Where this fails, as it does off Linux, pixels come over the socket. */
  private @Nullable SharedFrame mapSharedFrame(int descriptor) {
    try {
      return SharedFrame.map(process.pid(), descriptor);
    } catch (IOException e) {
      return null;
    }
  }

  private DriverException failure(Reply.Failed failed) {
    Kind kind =
        switch (failed.cause()) {
          case UNSUPPORTED -> Kind.UNSUPPORTED;
          case REJECTED -> Kind.REJECTED;
          case OUT_OF_MEMORY -> Kind.OUT_OF_MEMORY;
          case LOST_INNOCENTLY -> Kind.CONTEXT_LOST;
          case BROKEN -> Kind.CRASH;
        };
    DriverException failure = new DriverException(kind, failed.message(), failed.command());
    if (kind != Kind.UNSUPPORTED && kind != Kind.REJECTED) {
      kill(failure);
    }
    return failure;
  }

  private void inspect(long deadline, Duration timeout) {
    if (System.nanoTime() - deadline > 0) {
      kill(DriverException.timeout(timeout));
    } else if (residentBytes() > memoryCap()) {
      kill(
          new DriverException(
              Kind.OUT_OF_MEMORY,
              "the driver took more than the limit of "
                  + limits.get(Limit.WORKER_MEMORY_MB)
                  + " MB of memory ("
                  + Limit.WORKER_MEMORY_MB.key()
                  + ")"));
    }
  }

  /** Reads the worker's output, so that it never blocks on printing, and sees it out. */
  private void followToExit(Consumer<WorkerProcess> onExit) {
    String output = "";
    try (InputStream in = process.getInputStream()) {
      output = new String(in.readNBytes(KEPT_OUTPUT_BYTES), UTF_8);
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      output += e;
    }
    kill(crash());
    process.onExit().join();
    closeQuietly(shared);
    rendezvous.remove();
    exitedWith.complete(output.strip());
    onExit.accept(this);
  }

  private long residentBytes() {
    return Host.residentBytes(process.pid());
  }

  private long memoryCap() {
    return (long) limits.get(Limit.WORKER_MEMORY_MB) << 20;
  }

  private static DriverException crash() {
    return new DriverException(Kind.CRASH, "the driver crashed");
  }

  private static void closeQuietly(@Nullable Closeable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(WorkerProcess.class).debug("Could not close a worker's channel", e);
    }
  }
}

package dev.shaderproof.engine.driver;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.driver.DriverException.Kind;
import dev.shaderproof.gpu.protocol.ContextInfo;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One driver's workers, and the jobs that wait for them, first come first served. */
final class WorkerPool {
  /** How long a failure to start is believed, before the driver is tried again. */
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** A job that is quicker than this cannot have taken much memory. */
  private static final Duration QUICK_JOB = Duration.ofMillis(30);

  private static final int MAX_FAILED_STARTS = 5;

  private final DriverSpec spec;
  private final EngineConfig config;
  private final int maxWorkers;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition startEnded = lock.newCondition();
  private final Set<WorkerProcess> starting = new HashSet<>();
  private final Set<WorkerProcess> busy = new HashSet<>();

  /** Those that were taken out of the pool for good. They count against no limit of its. */
  private final Set<WorkerProcess> reserved = new HashSet<>();

  /** The one used last comes first: its caches are warm. */
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();

  private final Deque<Condition> queue = new ArrayDeque<>();
  private @Nullable Driver driver;
  private @Nullable String failure;
  private long failedAt;
  private int failedStarts;
  private boolean closed;

  WorkerPool(DriverSpec spec, EngineConfig config) {
    this.spec = spec;
    this.config = config;
    this.maxWorkers = config.limits().get(Limit.WORKERS);
  }

  String id() {
    return spec.id();
  }

  /** Starts a first worker if there is none, and says what is known so far. Never blocks. */
  Optional<Driver> warmUp() {
    lock.lock();
    try {
      if (size() == 0) {
        start();
      }
      if (failure != null && idle.isEmpty() && busy.isEmpty()) {
        return Optional.of(DriverDescription.broken(id(), failure));
      }
      return Optional.ofNullable(driver);
    } finally {
      lock.unlock();
    }
  }

  /** The driver, working or broken, once that is known. */
  Driver describe() {
    lock.lock();
    try {
      while (true) {
        checkOpen();
        Optional<Driver> known = warmUp();
        // A broken driver that is being tried again may be about to work.
        if (known.isPresent() && (known.get().error() == null || starting.isEmpty())) {
          return known.get();
        }
        startEnded.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DriverException.interrupted();
    } finally {
      lock.unlock();
    }
  }

  /** Waits for a worker, which the caller must {@link #release}. */
  WorkerProcess acquire(List<ProgramSource> programs, Privacy privacy) {
    lock.lock();
    try {
      checkOpen();
      WorkerProcess worker = queue.isEmpty() ? takeIdle(programs, privacy) : null;
      return worker != null ? worker : waitInQueue(programs, privacy);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DriverException.interrupted();
    } finally {
      lock.unlock();
    }
  }

  /** Starts a worker beside the pool's own, which the caller must kill. */
  WorkerProcess reserve(ContextKind context) {
    WorkerProcess worker;
    lock.lock();
    try {
      checkOpen();
      worker = new WorkerProcess(spec, config, this::exited);
      reserved.add(worker);
    } catch (IOException e) {
      throw DriverException.unavailable(id(), String.valueOf(e.getMessage()));
    } finally {
      lock.unlock();
    }
    try {
      openDriver(worker, List.of(context));
      return worker;
    } catch (DriverException e) {
      worker.kill(e);
      throw e.kind() == Kind.BUSY
          ? e
          : DriverException.unavailable(id(), String.valueOf(e.getMessage()));
    }
  }

  void release(WorkerProcess worker, Duration held) {
    worker.endJob();
    boolean wornOut = worker.isWornOut(held.compareTo(QUICK_JOB) > 0);
    lock.lock();
    try {
      busy.remove(worker);
      if (!worker.isAlive()) {
        if (worker.ending().kind() == Kind.CONTEXT_LOST) {
          // A reset takes the whole device.
          List.copyOf(idle).forEach(other -> retire(other, "reset"));
        }
        replace(worker);
      } else if (wornOut) {
        retire(worker, "recycled");
      } else {
        idle.addFirst(worker);
      }
      wakeFirst();
    } finally {
      lock.unlock();
    }
  }

  /** Kills the workers, and returns them. */
  List<WorkerProcess> close() {
    lock.lock();
    try {
      closed = true;
      List<WorkerProcess> all =
          Stream.of(starting, busy, idle, reserved)
              .<WorkerProcess>flatMap(Collection::stream)
              .toList();
      all.forEach(worker -> worker.kill(DriverException.stopping()));
      idle.clear();
      startEnded.signalAll();
      wakeFirst();
      return all;
    } finally {
      lock.unlock();
    }
  }

  private WorkerProcess waitInQueue(List<ProgramSource> programs, Privacy privacy)
      throws InterruptedException {
    // A job that only waits for its worker to start is not queued behind anyone.
    int queued = queue.size() - (maxWorkers - busy.size());
    if (queued >= config.limits().get(Limit.QUEUED_JOBS)) {
      throw new DriverException(
          Kind.BUSY, config.limits().describeExcess(Limit.QUEUED_JOBS, queued + 1L));
    }
    Condition turn = lock.newCondition();
    queue.add(turn);
    config.listener().queueChanged(id(), queue.size());
    try {
      long nanos = TimeUnit.MILLISECONDS.toNanos(config.limits().get(Limit.QUEUE_WAIT_MS));
      while (true) {
        checkOpen();
        boolean first = turn.equals(queue.peek());
        WorkerProcess worker = first ? takeIdle(programs, privacy) : null;
        if (worker != null) {
          return worker;
        }
        if (first && privacy.fresh() && starting.isEmpty()) {
          startFresh();
        }
        if (queue.size() > starting.size() + idle.size() && size() < maxWorkers) {
          start();
        }
        if (size() == 0) {
          throw DriverException.unavailable(id(), String.valueOf(failure));
        }
        if (nanos <= 0) {
          throw new DriverException(
              Kind.BUSY,
              "no worker came free within "
                  + config.limits().get(Limit.QUEUE_WAIT_MS)
                  + " ms ("
                  + Limit.QUEUE_WAIT_MS.key()
                  + ")");
        }
        nanos = turn.awaitNanos(nanos);
      }
    } finally {
      queue.remove(turn);
      config.listener().queueChanged(id(), queue.size());
      wakeFirst();
    }
  }

  /** Starts a worker, if need be in place of the one that has been idle longest. */
  private void startFresh() {
    if (size() < maxWorkers) {
      start();
    } else if (!idle.isEmpty()) {
      retire(idle.getLast(), "isolation");
    }
  }

  private void retire(WorkerProcess worker, String reason) {
    idle.remove(worker);
    worker.kill(DriverException.stopping());
    replace(reason);
  }

  /** The live idle worker that has the most of the programs. */
  private @Nullable WorkerProcess takeIdle(List<ProgramSource> programs, Privacy privacy) {
    WorkerProcess best = null;
    int mostCached = -1;
    for (WorkerProcess worker : idle) {
      int cached = 0;
      for (int i = 0; idle.size() > 1 && i < programs.size(); i++) {
        cached += worker.programs().contains(programs.get(i)) ? 1 : 0;
      }
      if (cached > mostCached && worker.isAlive() && worker.suits(privacy)) {
        best = worker;
        mostCached = cached;
      }
    }
    if (best != null) {
      idle.remove(best);
      busy.add(best);
      best.beginJob(privacy);
    }
    return best;
  }

  private void start() {
    if (closed || (failure != null && System.nanoTime() - failedAt < RETRY_NANOS)) {
      return;
    }
    try {
      WorkerProcess worker = new WorkerProcess(spec, config, this::exited);
      starting.add(worker);
      WorkerProcess.daemon("shaderproof-start-" + id(), () -> open(worker)).start();
    } catch (IOException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private void open(WorkerProcess worker) {
    Driver opened = null;
    String reason = "the worker ended as it started";
    try {
      opened = DriverDescription.working(id(), openDriver(worker, List.of(ContextKind.values())));
      if (!String.valueOf(opened.renderer()).contains(spec.renderer())) {
        reason = "the system gave " + opened.renderer() + " in its place";
        opened = null;
      }
    } catch (DriverException e) {
      worker.kill(e);
      // The JVM and Mesa begin by remarking on their options.
      String printed =
          worker
              .firstOutput()
              .lines()
              .filter(line -> !line.contains("VM warning") && !line.startsWith("ATTENTION"))
              .limit(3)
              .collect(Collectors.joining(" "));
      reason = e.getMessage() + (printed.isBlank() ? "" : " (" + printed.strip() + ")");
    } finally {
      opened(worker, opened, reason);
    }
  }

  private List<ContextInfo> openDriver(WorkerProcess worker, List<ContextKind> contexts) {
    int maxLogLength = config.limits().get(Limit.LOG_LENGTH);
    Request request = new Request.Open(spec.backend(), contexts, maxLogLength);
    return worker.begin(request, Reply.Opened.class).contexts();
  }

  private void opened(WorkerProcess worker, @Nullable Driver opened, String reasonIfNot) {
    lock.lock();
    try {
      starting.remove(worker);
      if (opened != null && !closed && worker.isAlive()) {
        driver = opened;
        failure = null;
        failedStarts = 0;
        idle.addLast(worker);
      } else {
        worker.kill(DriverException.stopping());
        // A driver that has worked gets more chances: this one process may have been killed.
        if (driver != null && ++failedStarts < MAX_FAILED_STARTS) {
          replace("crash");
        } else {
          fail(reasonIfNot + "; " + spec.remedy());
        }
      }
      startEnded.signalAll();
      wakeFirst();
    } finally {
      lock.unlock();
    }
  }

  private void fail(String reason) {
    failure = reason;
    failedAt = System.nanoTime();
  }

  /** A worker that dies at work is dealt with when it is released. */
  private void exited(WorkerProcess worker) {
    lock.lock();
    try {
      reserved.remove(worker);
      if (idle.remove(worker)) {
        replace(worker);
        wakeFirst();
      }
    } finally {
      lock.unlock();
    }
  }

  private void replace(WorkerProcess dead) {
    replace(
        switch (dead.ending().kind()) {
          case TIMEOUT -> "timeout";
          case OUT_OF_MEMORY -> "memory";
          case BUSY -> "interrupted";
          case CONTEXT_LOST -> "reset";
          default -> "crash";
        });
  }

  private void replace(String reason) {
    if (!closed) {
      config.listener().workerRestarted(id(), reason);
      start();
    }
  }

  private void wakeFirst() {
    if (!queue.isEmpty()) {
      queue.element().signal();
    }
  }

  private int size() {
    return starting.size() + idle.size() + busy.size();
  }

  private void checkOpen() {
    if (closed) {
      throw DriverException.stopping();
    }
  }
}

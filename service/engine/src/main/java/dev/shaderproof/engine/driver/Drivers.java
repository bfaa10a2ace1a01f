package dev.shaderproof.engine.driver;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Driver;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.driver.DriverException.Kind;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The machine's drivers. No process starts until one is needed. Safe for many threads. Wherever an
 * id is taken, null means the default driver.
 */
public final class Drivers implements AutoCloseable {
  private final Catalog catalog;
  private final AtomicBoolean searching = new AtomicBoolean();

  /** Kept while it works, so that one server's jobs do not wander between drivers. */
  private volatile @Nullable WorkerPool defaultPool;

  private volatile String whyNoDefault = "the driver is starting";

  /** Throws {@link IllegalArgumentException}, worded for the operator, for a bad drivers file. */
  public Drivers(EngineConfig config) {
    catalog = new Catalog(config);
  }

  /** Every driver, broken ones included. The first call starts each one. */
  public List<Driver> list() {
    List<WorkerPool> pools = catalog.all();
    pools.forEach(WorkerPool::warmUp);
    Optional<WorkerPool> preferred = findDefault();
    return pools.stream()
        .map(
            pool ->
                pool.describe().toBuilder().isDefault(preferred.equals(Optional.of(pool))).build())
        .toList();
  }

  /** One working driver. Starts only that one. */
  public Driver describe(@Nullable String id) {
    return working(pool(id));
  }

  /** Starts a driver in the background. An unknown id is left for its first use to report. */
  public void warmUp(@Nullable String id) {
    WorkerPool known = id == null ? defaultPool : catalog.software(id);
    if (known != null) {
      known.warmUp();
    } else if (id == null && searching.compareAndSet(false, true)) {
      WorkerProcess.daemon("shaderproof-default-driver", this::searchForDefault).start();
    }
  }

  /** Waits for a worker, preferring one that has the programs. The timeout runs from then. */
  public Lease lease(@Nullable String id, List<ProgramSource> programs, Duration timeout) {
    return lease(id, programs, timeout, Privacy.NONE);
  }

  /** The same for a worker that suits the job, which may have to be started. */
  public Lease lease(
      @Nullable String id, List<ProgramSource> programs, Duration timeout, Privacy privacy) {
    long start = System.nanoTime();
    WorkerPool pool = pool(id);
    Driver driver = working(pool);
    WorkerProcess worker = pool.acquire(programs, privacy);
    return new WorkerLease(
        held -> pool.release(worker, held),
        worker,
        driver,
        Duration.ofNanos(System.nanoTime() - start),
        timeout);
  }

  /**
   * Starts a worker for one caller alone. It takes no place in the pool: callers bound these.
   *
   * @param context the one that it starts with, since each costs time and memory
   */
  public ReservedWorker reserve(@Nullable String id, ContextKind context) {
    WorkerPool pool = pool(id);
    return new ReservedWorker(working(pool), pool.reserve(context));
  }

  /** Why the default driver cannot take jobs, or empty if it can. Starts it, but never blocks. */
  public Optional<String> whyNotReady() {
    if (catalog.isClosed()) {
      return Optional.of("the service is stopping");
    }
    WorkerPool pool = defaultPool;
    if (pool == null) {
      warmUp(null);
      return Optional.of(whyNoDefault);
    }
    return pool.warmUp()
        .map(Driver::error)
        .map(error -> DriverException.unavailable(pool.id(), error).getMessage());
  }

  /** Kills every worker. Jobs that are running or waiting fail as {@link Kind#BUSY}. */
  @Override
  public void close() {
    catalog.close();
  }

  private WorkerPool pool(@Nullable String id) {
    if (id != null) {
      return catalog.find(id);
    }
    return findDefault().orElseThrow(() -> new DriverException(Kind.UNAVAILABLE, whyNoDefault));
  }

  private static Driver working(WorkerPool pool) {
    Driver driver = pool.describe();
    if (driver.error() != null) {
      throw DriverException.unavailable(pool.id(), driver.error());
    }
    return driver;
  }

  private void searchForDefault() {
    try {
      findDefault();
    } catch (DriverException e) {
      whyNoDefault = String.valueOf(e.getMessage());
    } finally {
      searching.set(false);
    }
  }

  private Optional<WorkerPool> findDefault() {
    WorkerPool found = defaultPool;
    if (found != null) {
      return Optional.of(found);
    }
    List<String> reasons = new ArrayList<>();
    for (WorkerPool candidate : catalog.defaultCandidates()) {
      Driver driver = candidate.describe();
      if (driver.error() != null) {
        reasons.add(candidate.id() + ": " + driver.error());
      } else if (!driver.software() || !catalog.isDevice(candidate)) {
        defaultPool = candidate;
        return Optional.of(candidate);
      }
    }
    whyNoDefault =
        reasons.isEmpty()
            ? "there is no driver: add one to the drivers file, or turn discovery on and "
                + BuiltInDrivers.INSTALL_MESA
            : "no driver works. " + String.join(". ", reasons);
    return Optional.empty();
  }
}

package dev.shaderproof.engine.driver;

import dev.shaderproof.api.Driver;
import dev.shaderproof.engine.EngineConfig;
import dev.shaderproof.gpu.protocol.ProgramSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The machine's drivers. No process starts until one is needed. Safe for many threads. */
public final class Drivers implements AutoCloseable {
  public Drivers(EngineConfig config) {}

  /** Every driver, broken ones included. The first call starts each one. */
  public List<Driver> list() {
    return List.of();
  }

  /** One working driver, or the default for null. Starts only that one. */
  public Driver describe(@Nullable String id) {
    throw new DriverException(DriverException.Kind.UNAVAILABLE, "no driver yet");
  }

  /** Starts a driver, or the default for null, in the background. */
  public void warmUp(@Nullable String id) {}

  /** Waits for a worker, preferring one that has the programs. The timeout runs from then. */
  public Lease lease(@Nullable String id, List<ProgramSource> programs, Duration timeout) {
    throw new DriverException(DriverException.Kind.UNAVAILABLE, "no driver yet");
  }

  /** Why the default driver cannot take a job now, or empty if it can. Never blocks. */
  public Optional<String> whyNotReady() {
    return Optional.of("no driver yet");
  }

  @Override
  public void close() {}
}

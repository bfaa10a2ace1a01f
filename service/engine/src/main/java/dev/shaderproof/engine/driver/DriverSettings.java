package dev.shaderproof.engine.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * How workers are run.
 *
 * @param workers the most processes for each driver
 * @param queueLength the most jobs waiting for each driver
 * @param maxQueueWait how long a job may wait for a worker
 * @param workerMemoryBytes a worker that grows past this is killed
 * @param jobsPerWorker a worker is replaced after this many jobs
 * @param cachedPrograms the linked programs that each worker keeps
 * @param maxLogLength where a compile or link log is cut, in bytes
 * @param configFile the operator's own drivers; if absent, what SHADERPROOF_DRIVERS names
 * @param environment where the service's variables, and those that drivers need, are read
 */
public record DriverSettings(
    int workers,
    int queueLength,
    Duration maxQueueWait,
    long workerMemoryBytes,
    int jobsPerWorker,
    int cachedPrograms,
    int maxLogLength,
    Optional<Path> configFile,
    Map<String, String> environment) {

  public static DriverSettings defaults() {
    return new DriverSettings(
        Math.max(2, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)),
        64,
        Duration.ofSeconds(30),
        2L << 30,
        20_000,
        64,
        64 << 10,
        Optional.empty(),
        System.getenv());
  }

  public DriverSettings withWorkers(int count) {
    return new DriverSettings(
        count,
        queueLength,
        maxQueueWait,
        workerMemoryBytes,
        jobsPerWorker,
        cachedPrograms,
        maxLogLength,
        configFile,
        environment);
  }

  public DriverSettings withQueue(int length, Duration maxWait) {
    return new DriverSettings(
        workers,
        length,
        maxWait,
        workerMemoryBytes,
        jobsPerWorker,
        cachedPrograms,
        maxLogLength,
        configFile,
        environment);
  }

  public DriverSettings withRecycling(long memoryBytes, int jobs) {
    return new DriverSettings(
        workers,
        queueLength,
        maxQueueWait,
        memoryBytes,
        jobs,
        cachedPrograms,
        maxLogLength,
        configFile,
        environment);
  }

  public DriverSettings withPrograms(int cached, int logLength) {
    return new DriverSettings(
        workers,
        queueLength,
        maxQueueWait,
        workerMemoryBytes,
        jobsPerWorker,
        cached,
        logLength,
        configFile,
        environment);
  }

  public DriverSettings withConfigFile(Path file) {
    return new DriverSettings(
        workers,
        queueLength,
        maxQueueWait,
        workerMemoryBytes,
        jobsPerWorker,
        cachedPrograms,
        maxLogLength,
        Optional.of(file),
        environment);
  }

  public DriverSettings withEnvironment(Map<String, String> variables) {
    return new DriverSettings(
        workers,
        queueLength,
        maxQueueWait,
        workerMemoryBytes,
        jobsPerWorker,
        cachedPrograms,
        maxLogLength,
        configFile,
        variables);
  }

  /** Leaves out the environment, which may hold secrets. */
  @Override
  public String toString() {
    return "DriverSettings[workers=" + workers + ", queueLength=" + queueLength + "]";
  }
}

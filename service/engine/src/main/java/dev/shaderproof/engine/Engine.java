package dev.shaderproof.engine;

import dev.shaderproof.api.*;
import java.util.List;

/** Runs jobs in this process, with drivers in child processes that start when first needed. */
public final class Engine implements ShaderService {
  private final EngineConfig config;

  public Engine(EngineConfig config) {
    this.config = config;
  }

  public Limits limits() {
    return config.limits();
  }

  /** Starts the default driver's workers, so that the first job does not wait for them. */
  public void warmUp() {}

  /** Says whether a job could run on the default driver now. */
  public Readiness readiness() {
    return new Readiness(false, "not built yet");
  }

  private static ProblemException notYet() {
    return ProblemException.of(503, "Not built yet", "this route is not built yet");
  }

  @Override
  public Answer check(Job job) {
    throw notYet();
  }

  @Override
  public EvalAnswer eval(EvalRequest request) {
    throw notYet();
  }

  @Override
  public Answer compile(Job job) {
    throw notYet();
  }

  @Override
  public Answer render(Job job) {
    throw notYet();
  }

  @Override
  public Answer compute(Job job) {
    throw notYet();
  }

  @Override
  public Comparison compare(Job job) {
    throw notYet();
  }

  @Override
  public List<Driver> drivers() {
    throw notYet();
  }

  @Override
  public void close() {}
}

package dev.shaderproof.fleet;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Comparison;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.EvalAnswer;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.ShaderService;
import java.util.List;
import java.util.function.Function;

/** A worker's machine whose renders do what a test says. */
record ScriptedMachine(List<Driver> drivers, Function<Job, Answer> onRender)
    implements ShaderService {
  static final Answer OK = Answer.builder().ok(true).build();

  /** Starts a worker with one slot for its one driver, "gpu". */
  static FleetWorker worker(String name, FleetConfig config, Function<Job, Answer> onRender) {
    ScriptedMachine machine =
        new ScriptedMachine(List.of(Driver.builder().id("gpu").build()), onRender);
    return FleetWorker.start(machine, Fleets.ONE_WORKER, name, config);
  }

  @Override
  public Answer render(Job job) {
    return onRender.apply(job);
  }

  @Override
  public Answer check(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public EvalAnswer eval(EvalRequest request) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Answer compile(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Answer compute(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Comparison compare(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}

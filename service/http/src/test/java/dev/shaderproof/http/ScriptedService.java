package dev.shaderproof.http;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Comparison;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.EvalAnswer;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.ShaderService;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** A service whose jobs do what a test says, for what a driver cannot be made to do on cue. */
record ScriptedService(Function<Job, Answer> onDriver) implements ShaderService {
  static final String JOB = "{\"shaders\": []}";
  static final Answer OK = Answer.builder().ok(true).build();
  static final ScriptedService ALWAYS_OK = new ScriptedService(job -> OK);

  /** An answer with a frame of repeatable noise. */
  static Answer frameOf(int bytes) {
    byte[] data = new byte[bytes];
    new Random(bytes).nextBytes(data);
    Framebuffer frame =
        new Framebuffer("c", 1, 1, null, PixelFormat.RGBA8, Encoding.RAW, data, null, null);
    return OK.toBuilder().framebuffers(List.of(frame)).build();
  }

  @Override
  public Answer check(Job job) {
    return OK;
  }

  @Override
  public EvalAnswer eval(EvalRequest request) {
    return EvalAnswer.builder().ok(true).build();
  }

  @Override
  public Answer compile(Job job) {
    return onDriver.apply(job);
  }

  @Override
  public Answer render(Job job) {
    return onDriver.apply(job);
  }

  @Override
  public Answer compute(Job job) {
    return onDriver.apply(job);
  }

  @Override
  public Comparison compare(Job job) {
    return Comparison.builder().checker(OK).results(List.of(onDriver.apply(job))).build();
  }

  @Override
  public List<Driver> drivers() {
    return List.of();
  }

  @Override
  public void close() {}
}

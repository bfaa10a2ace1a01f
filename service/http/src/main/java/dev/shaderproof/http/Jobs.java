package dev.shaderproof.http;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AssistRequest;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.api.TraceRequest;
import dev.shaderproof.engine.FrameLender;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.SpareFrames;
import dev.shaderproof.http.body.Body;
import dev.shaderproof.http.body.RequestReader;
import dev.shaderproof.http.reply.JsonReplies;
import dev.shaderproof.http.reply.Problems;
import dev.shaderproof.http.reply.Reply;
import dev.shaderproof.http.reply.Wanted;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** The routes that take a job: each is admitted, run, and has its answer counted. */
final class Jobs {
  private static final int DEFAULT_SIDE = 256;
  private static final int USUAL_DRIVERS = 4;

  private final ShaderService service;
  private final Limits limits;
  private final RequestReader reader;

  // Apart, so that jobs waiting for a driver never keep a check from its thread.
  private final Semaphore withDriver;
  private final Semaphore withoutDriver;

  Jobs(ShaderService service, Limits limits) {
    this.service = service;
    this.limits = limits;
    this.reader = new RequestReader(limits);
    this.withDriver = new Semaphore(limits.get(Limit.REQUESTS));
    this.withoutDriver = new Semaphore(limits.get(Limit.REQUESTS));
  }

  boolean anyHasADriver() {
    return withDriver.availablePermits() < limits.get(Limit.REQUESTS);
  }

  Reply check(Body body) {
    Job job = reader.read(body, Job.class);
    return admit(withoutDriver, body, () -> JsonReplies.of(200, service.check(job)));
  }

  Reply eval(Body body) {
    EvalRequest request = reader.read(body, EvalRequest.class);
    Semaphore lane =
        request.driver() == null && request.drivers() == null ? withoutDriver : withDriver;
    return admit(lane, body, () -> JsonReplies.of(200, service.eval(request)));
  }

  Reply run(JobKind kind, Body body) {
    Job job = reader.read(body, Job.class);
    return admit(withDriver, body, () -> JsonReplies.of(200, service.run(kind, job)));
  }

  Reply render(Body body, Wanted wanted, FrameLoan loan) {
    Job job = wanted.applyTo(reader.read(body, Job.class));
    body.memory.add(frameBytes(job));
    return admit(withDriver, body, () -> picture(job, wanted, loan));
  }

  Reply compare(Body body) {
    Job job = reader.read(body, Job.class);
    if (job.job() == null || job.job() == JobKind.RENDER) {
      List<String> named = job.drivers();
      int drivers = named == null || named.isEmpty() ? USUAL_DRIVERS : named.size();
      body.memory.add(frameBytes(job) * drivers);
    }
    return admit(withDriver, body, () -> JsonReplies.of(200, service.compare(job)));
  }

  Reply trace(Body body) {
    TraceRequest request = reader.read(body, TraceRequest.class);
    return admit(withDriver, body, () -> JsonReplies.of(200, service.trace(request)));
  }

  Reply assist(Body body) {
    AssistRequest request = reader.read(body, AssistRequest.class);
    return admit(withoutDriver, body, () -> JsonReplies.of(200, service.assist(request)));
  }

  private Reply admit(Semaphore lane, Body body, Supplier<Reply> work) {
    if (!lane.tryAcquire()) {
      throw Problems.busy(limits, Limit.REQUESTS);
    }
    Reply reply;
    try {
      reply = work.get();
    } finally {
      lane.release();
    }
    body.memory.resize(reply.heldBytes());
    return reply;
  }

  private Reply picture(Job job, Wanted wanted, FrameLoan loan) {
    Answer answer =
        wanted == Wanted.RAW && service instanceof FrameLender lender
            ? lender.render(job, loan)
            : service.render(job);
    if (wanted == Wanted.JSON) {
      return JsonReplies.of(200, answer);
    }
    List<Framebuffer> frames = answer.framebuffers();
    if (!answer.ok() || frames == null || frames.isEmpty()) {
      return JsonReplies.of(422, answer);
    }
    ByteBuffer lent = loan.pixels();
    if (lent != null) {
      return Reply.bytes(200, wanted.mediaType, lent);
    }
    Framebuffer first = frames.get(0);
    Wanted sent = first.encoding() == Encoding.PNG ? wanted : Wanted.RAW;
    Reply reply = Reply.bytes(200, sent.mediaType, first.data());
    return sent == Wanted.RAW ? reply.whenSent(() -> SpareFrames.recycle(first.data())) : reply;
  }

  /**
   * The room to set aside for the frame, so that a job is refused before it is drawn rather than
   * after. A size that the engine will refuse needs none.
   */
  private long frameBytes(Job job) {
    long width = Objects.requireNonNullElse(job.width(), DEFAULT_SIDE);
    long height = Objects.requireNonNullElse(job.height(), DEFAULT_SIDE);
    if (width < 1 || height < 1 || width * height > limits.get(Limit.FRAME_PIXELS)) {
      return 0;
    }
    int pixelBytes =
        switch (Objects.requireNonNullElse(job.format(), PixelFormat.RGBA8)) {
          case RGBA32F, RGBA32I, RGBA32UI -> 16;
          case RGBA16F -> 8;
          default -> 4;
        };
    return width * height * pixelBytes;
  }
}

package dev.shaderproof.engine.stream;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamEventKind;
import dev.shaderproof.api.StreamRequest;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.run.Playback;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One client's job, drawn frame after frame by the thread that calls {@link #play}. */
public final class Stream {
  /** How often a paused stream looks at its worker and its limits. */
  private static final long WATCH_NANOS = MILLISECONDS.toNanos(200);

  private final Limits limits;
  private final Courier viewer;
  private final IntSupplier restPerFrame;
  private final Playback playback;
  private final Reel reel;
  private final Outlet outlet;
  private final Controls controls;
  private final long start = System.nanoTime();

  private long lastRequest = start;

  /** The memory of the values that no frame has taken yet. */
  private long untakenBytes;

  private boolean ended;

  /** Only the playing thread uses it. */
  private long nextFrameAt = start;

  /**
   * @param restPerFrame how many times a frame's own time to rest after it, for the sake of others
   */
  public Stream(Player player, Limits limits, Viewer viewer, IntSupplier restPerFrame) {
    this.limits = limits;
    this.viewer = new Courier(viewer);
    this.restPerFrame = restPerFrame;
    this.playback = player.newPlayback();
    this.reel = new Reel(player, playback, limits);
    this.outlet = new Outlet(this.viewer);
    this.controls = new Controls(limits);
  }

  /**
   * Lets a request take effect before the next frame.
   *
   * @param bytes the memory that the request holds
   * @throws ProblemException if it is refused
   */
  public void accept(StreamRequest request, long bytes) {
    if (request.seen() != null) {
      outlet.seen(request.seen());
    }
    synchronized (this) {
      long held = request.job() == null ? untakenBytes : 0;
      held += request.uniforms() == null ? 0 : bytes;
      if (held > limits.get(Limit.STREAM_MESSAGE_BYTES)) {
        String excess = limits.describeExcess(Limit.STREAM_MESSAGE_BYTES, held);
        throw ProblemException.tooLarge("/uniforms", "values wait for one frame: " + excess);
      }
      controls.apply(request);
      untakenBytes = held;
      lastRequest = System.nanoTime();
      notifyAll();
    }
  }

  /** Returns when the stream has ended. */
  public void play() throws InterruptedException {
    try {
      for (Runnable step = awaitStep(); step != null; step = awaitStep()) {
        step.run();
      }
    } catch (ProblemException e) {
      end(e.problem());
    } finally {
      outlet.clear();
      playback.close();
    }
  }

  /** Tells the viewer why, and stops the worker, even in the midst of a frame. */
  public void end(Problem why) {
    end(StreamEvent.of(StreamEventKind.END).problem(why).build());
  }

  private void end(StreamEvent last) {
    synchronized (this) {
      if (ended) {
        return;
      }
      ended = true;
      notifyAll();
    }
    viewer.end(last);
    playback.close();
  }

  /** Null once the stream has ended. Throws if it must end now. */
  private synchronized @Nullable Runnable awaitStep() throws InterruptedException {
    while (!ended) {
      long now = System.nanoTime();
      requireWithinLimits(now);
      if (reel.isLost()) {
        throw new ProblemException(workerLost("the stream's worker has ended"), null, null);
      }
      Long id = controls.id();
      Controls.Load load = controls.takeLoad();
      if (load != null) {
        return () -> load(id, load);
      }
      boolean wanted = reel.hasJob() && controls.wantsFrames();
      if (wanted && now - nextFrameAt >= 0) {
        Controls.Inputs inputs = controls.takeInputs(reel.isShadertoy());
        // From when the frame was due, so that waking late does not lower the rate.
        nextFrameAt = Math.max(nextFrameAt - now + controls.frameNanos(), 0) + now;
        untakenBytes = 0;
        return () -> draw(id, inputs);
      }
      NANOSECONDS.timedWait(this, wanted ? Math.min(nextFrameAt - now, WATCH_NANOS) : WATCH_NANOS);
    }
    return null;
  }

  private void requireWithinLimits(long now) {
    require(now - start, Limit.STREAM_MS, "the stream has lasted too long");
    require(outlet.stalledNanos(), Limit.STALL_MS, "the client has stopped answering with 'seen'");
    require(now - lastRequest, Limit.STREAM_IDLE_MS, "the client has been silent for too long");
  }

  private void require(long nanos, Limit limit, String what) {
    long millis = NANOSECONDS.toMillis(nanos);
    if (millis > limits.get(limit)) {
      String detail = what + ": " + limits.describeExcess(limit, millis);
      Problem problem = ProblemException.of(408, "Request Timeout", detail).problem();
      throw new ProblemException(
          problem.toBuilder().code(Diagnostic.LIMIT_EXCEEDED).build(), null, null);
    }
  }

  private void load(@Nullable Long id, Controls.Load load) {
    try {
      Answer answer = reel.load(load);
      if (survived(id, answer)) {
        viewer.send(StreamEvent.of(StreamEventKind.LOADED).id(id).answer(answer).build());
      }
    } catch (ProblemException e) {
      refuse(id, e);
    }
  }

  private void draw(@Nullable Long id, Controls.Inputs inputs) {
    long began = System.nanoTime();
    int frame = reel.nextFrame();
    FrameLoan loan = new FrameLoan();
    boolean offered = false;
    try {
      Answer answer = reel.draw(inputs.uniforms(), loan);
      if (!survived(id, answer)) {
        return;
      }
      if (!answer.ok()) {
        pause();
      }
      outlet.offer(
          StreamEvent.of(StreamEventKind.FRAME)
              .id(id)
              .frame(frame)
              .time(inputs.time())
              .answer(answer)
              .build(),
          loan);
      offered = true;
    } catch (ProblemException e) {
      pause();
      refuse(id, e);
    } finally {
      if (!offered) {
        loan.close();
      }
    }
    long now = System.nanoTime();
    nextFrameAt = now + Math.max(nextFrameAt - now, (now - began) * restPerFrame.getAsInt());
  }

  /** Ends the stream, with the answer that says why, if it has cost the worker. */
  private boolean survived(@Nullable Long id, Answer answer) {
    if (answer.ok() || !reel.isLost()) {
      return true;
    }
    Problem why = workerLost(answer.errors().get(0).message());
    end(StreamEvent.of(StreamEventKind.END).id(id).answer(answer).problem(why).build());
    return false;
  }

  private static Problem workerLost(String detail) {
    return ProblemException.of(500, "Worker lost", detail).problem().toBuilder()
        .code("worker-lost")
        .build();
  }

  private synchronized void pause() {
    controls.pause();
  }

  private void refuse(@Nullable Long id, ProblemException why) {
    viewer.send(StreamEvent.of(StreamEventKind.REFUSED).id(id).problem(why.problem()).build());
  }
}

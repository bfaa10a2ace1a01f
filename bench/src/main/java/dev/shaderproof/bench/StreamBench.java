package dev.shaderproof.bench;

import static java.util.Objects.requireNonNull;

import dev.shaderproof.api.StreamClock;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamEventKind;
import dev.shaderproof.api.StreamRequest;
import dev.shaderproof.api.StreamRequestBuilder;
import dev.shaderproof.api.Timings;
import dev.shaderproof.api.Value;
import dev.shaderproof.bench.render.BareLoop;
import dev.shaderproof.bench.render.LaunchedServer;
import dev.shaderproof.bench.render.StreamLoop;
import dev.shaderproof.bench.render.StreamScenes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times /v1/stream beside a bare LWJGL loop on llvmpipe, in turns, and a feedback job's late frames
 * beside its early ones. Its one argument is the launcher.
 */
public final class StreamBench {
  private static final int WARM_UP_ROUNDS = 10;
  private static final int ROUNDS = 15;
  private static final int FRAMES_PER_ROUND = 40;
  private static final int FEEDBACK_RUNS = 5;

  /** How many frames around the 10th and the 600th are timed. */
  private static final int WINDOW = 10;

  private StreamBench() {}

  public static void main(String[] args) throws Exception {
    BareLoop.requireLlvmpipe(StreamBench.class, args[0]);
    try (LaunchedServer server = LaunchedServer.start(args[0]);
        StreamLoop stream = new StreamLoop(server.uri())) {
      raymarch(stream);
      feedBack(stream);
    }
  }

  private static void raymarch(StreamLoop stream) throws IOException {
    BareLoop bare = new BareLoop(StreamScenes.WIDTH, StreamScenes.HEIGHT, StreamScenes.RAYMARCHER);
    stream.send(StreamRequest.builder().job(StreamScenes.raymarcher()).playing(false).build());
    List<Double> bareRates = new ArrayList<>();
    List<Double> streamRates = new ArrayList<>();
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      long start = System.nanoTime();
      for (int frame = 0; frame < FRAMES_PER_ROUND; frame++) {
        bare.newUniforms(frame);
      }
      bareRates.add(FRAMES_PER_ROUND * 1e9 / (System.nanoTime() - start));
      StreamRequestBuilder request =
          StreamRequest.builder().uniforms(Map.of("blue", Value.of(0.02)));
      start = System.nanoTime();
      int shown = play(stream, request, round * FRAMES_PER_ROUND, FRAMES_PER_ROUND).size();
      streamRates.add(shown * 1e9 / (System.nanoTime() - start));
    }
    double bareRate = RenderBench.median(bareRates.subList(WARM_UP_ROUNDS, bareRates.size()));
    double streamRate = RenderBench.median(streamRates.subList(WARM_UP_ROUNDS, bareRates.size()));
    System.out.printf(
        Locale.ROOT,
        "a raymarcher at %dx%d: bare loop %.1f frames a second, stream %.1f: %.1f%% (goal 85%%)%n",
        StreamScenes.WIDTH,
        StreamScenes.HEIGHT,
        bareRate,
        streamRate,
        100 * streamRate / bareRate);
  }

  private static void feedBack(StreamLoop stream) throws IOException {
    List<Double> early = new ArrayList<>();
    List<Double> late = new ArrayList<>();
    for (int run = 0; run < FEEDBACK_RUNS; run++) {
      StreamRequestBuilder request =
          StreamRequest.builder()
              .job(StreamScenes.feedback())
              .restart(true)
              .clock(StreamClock.FIXED);
      for (StreamEvent event : play(stream, request, 0, 600 + WINDOW / 2)) {
        int frame = requireNonNull(event.frame());
        Timings timings = requireNonNull(requireNonNull(event.answer()).timings());
        if (Math.abs(frame - 10) <= WINDOW / 2 || Math.abs(frame - 600) <= WINDOW / 2) {
          (frame < 100 ? early : late).add(requireNonNull(timings.totalMs()));
        }
      }
    }
    double tenth = RenderBench.median(early);
    double last = RenderBench.median(late);
    System.out.printf(
        Locale.ROOT,
        "a feedback job: frame 10 takes %.2f ms and frame 600 %.2f ms: %.2f times%n",
        tenth,
        last,
        last / tenth);
  }

  /** The frames that arrive, which leaves out any that were dropped. */
  private static List<StreamEvent> play(
      StreamLoop stream, StreamRequestBuilder request, int first, int count) throws IOException {
    stream.send(request.advance(count).build());
    List<StreamEvent> frames = new ArrayList<>();
    while (true) {
      StreamEvent event = stream.next().event();
      if (event.answer() == null || !event.answer().ok()) {
        throw new IllegalStateException("the stream failed: " + event);
      }
      if (event.event() == StreamEventKind.FRAME) {
        frames.add(event);
        if (requireNonNull(event.frame()) == first + count - 1) {
          return frames;
        }
      }
    }
  }
}

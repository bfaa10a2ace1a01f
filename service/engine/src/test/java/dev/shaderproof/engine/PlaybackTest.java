package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.faults;
import static dev.shaderproof.engine.TestJobs.floats;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.shader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Precheck;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.Drivers;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.program.ProgramChecker;
import dev.shaderproof.engine.request.Route;
import dev.shaderproof.engine.run.Jobs;
import dev.shaderproof.engine.run.Playback;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlaybackTest {
  private static final Limits LIMITS =
      Limits.DEFAULT.with(Limit.WORKERS, 1).with(Limit.CACHED_PROGRAMS, 1);
  private static final Drivers DRIVERS = new Drivers(EngineConfig.defaults().withLimits(LIMITS));
  private static final Jobs JOBS = new Jobs(LIMITS, new ProgramChecker(LIMITS));

  private final Playback playback = JOBS.play(DRIVERS);

  @AfterEach
  void stop() {
    playback.close();
  }

  @AfterAll
  static void stopDrivers() {
    DRIVERS.close();
  }

  /** A pass that adds to its own last frame, and a picture of it. */
  private static Job adding(String amount, int side) {
    String show = "void mainImage(out vec4 c, vec2 p) { c = texelFetch(iChannel0, ivec2(p), 0); }";
    String pass = "uniform float boost;" + show.replace("0);", "0) + " + amount + " + boost;");
    String reads = "'textures': {'iChannel0': {'pass': 'A'}}";
    return job(
        "'driver': 'llvmpipe', 'format': 'rgba32f', 'width': %d, %s, 'passes': [{'name': 'A', %s, 'shaders': [{'stage': 'fragment', 'source': '%s'}]}]"
            .formatted(side, reads, reads, pass),
        shader(Stage.FRAGMENT, show));
  }

  private float next(int frame) {
    return floats(playback.next(frame, Map.of(), new FrameLoan()))[0];
  }

  @Test
  void framesOneByOneEqualAJobOfAsManyAndLeaveThePoolFree() {
    Job job = adding("iTime + float(iFrame)", 4);
    assertThat(playback.load(job, false).ok()).isTrue();
    for (int frame = 0; frame < 9; frame++) {
      next(frame);
    }
    Answer whole = JOBS.run(Route.RENDER, job.toBuilder().frames(10).build(), DRIVERS, null);

    assertThat(next(9)).isEqualTo(floats(whole)[0]).isEqualTo(45.75f, within(1e-3f));
  }

  @Test
  void valuesStaySetAndOneThatDoesNotFitCostsNoFrame() {
    playback.load(adding("1.0", 4), false);

    Answer boosted =
        playback.next(0, Map.of("boost", Value.of(10), "unknown", Value.of(1)), new FrameLoan());
    Answer misfit = playback.next(1, Map.of("boost", Value.numbers(1, 2)), new FrameLoan());

    assertThat(faults(boosted)).isEmpty();
    assertThat(faults(misfit)).containsExactly("value-mismatch /uniforms/boost");
    assertThat(next(1)).isEqualTo(22);
  }

  @Test
  void aNewSourceKeepsPassesOfTheSameShapeAndABrokenOneChangesNothing() {
    playback.load(adding("1.0", 4), true);
    next(0);

    Job broken = adding("nonsense", 4).toBuilder().precheck(Precheck.OFF).build();
    assertThat(playback.load(broken, true).failedAt()).isEqualTo(Phase.COMPILE);
    assertThat(next(1)).isEqualTo(2);

    playback.load(adding("100.0", 4), true);
    assertThat(playback.keptPasses()).isTrue();
    assertThat(next(2)).isEqualTo(102);

    playback.load(adding("100.0", 8), true);
    assertThat(playback.keptPasses()).isFalse();
    assertThat(next(0)).isEqualTo(100);

    playback.close();
    assertThat(playback.isPlaying()).isFalse();
  }
}

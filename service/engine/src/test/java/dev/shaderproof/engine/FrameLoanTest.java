package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.driverOrSkip;
import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.Stage;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.FrameLoan;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "only there do workers share memory")
class FrameLoanTest {

  private static final Shader TAGGED =
      Shader.of(
          Stage.FRAGMENT,
          """
          #version 300 es
          precision highp float; uniform float tag; out vec4 c;
          void main() { c = vec4(floor(gl_FragCoord.xy), tag, 255) / 255.0; }""");

  private static Job tagged(int tag, String more) {
    return job("'uniforms': {'tag': " + tag + "}" + more, TAGGED);
  }

  private static ByteBuffer pixels(Answer answer, FrameLoan loan) {
    assertThat(answer.errors()).isEmpty();
    return loan.pixels() == null
        ? ByteBuffer.wrap(answer.framebuffers().get(0).data())
        : loan.pixels();
  }

  private static Engine withOneWorker() {
    return new Engine(EngineConfig.defaults().withLimits(Limits.DEFAULT.with(Limit.WORKERS, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void aLentFrameHasItsRowsFromTheTop(String driver) {
    driverOrSkip(driver);
    try (FrameLoan loan = new FrameLoan()) {
      ByteBuffer pixels =
          pixels(engine().render(tagged(7, ", 'driver': '" + driver + "'"), loan), loan);

      assertThat(pixels.remaining()).isEqualTo(4 * 4 * 4);
      assertThat(List.of(pixels.getInt(0), pixels.getInt(60)))
          .containsExactly(0x000307FF, 0x030007FF);
    }
  }

  @Test
  void laterJobsLeaveLentFramesAloneAndGetCopiesUntilOneIsReturned() {
    try (Engine engine = withOneWorker();
        FrameLoan second = new FrameLoan();
        FrameLoan third = new FrameLoan();
        FrameLoan fourth = new FrameLoan()) {
      FrameLoan first = new FrameLoan();
      ByteBuffer one = pixels(engine.render(tagged(1, ""), first), first);
      ByteBuffer two = pixels(engine.render(tagged(2, ""), second), second);
      ByteBuffer three = pixels(engine.render(tagged(3, ""), third), third);
      engine.render(tagged(9, ""));

      assertThat(List.of(one, two, three))
          .map(frame -> (int) frame.get(2))
          .containsExactly(1, 2, 3);
      assertThat(List.of(one, two, three))
          .map(ByteBuffer::isDirect)
          .containsExactly(true, true, false);

      first.close();
      assertThat(pixels(engine.render(tagged(4, ""), fourth), fourth).isDirect()).isTrue();
      assertThat(two.get(2)).isEqualTo((byte) 2);
    }
  }

  @Test
  void aLentFrameOutlivesItsWorker() {
    try (FrameLoan loan = new FrameLoan()) {
      try (Engine engine = withOneWorker()) {
        engine.render(tagged(5, ""), loan);
      }
      assertThat(loan.pixels().getInt(0)).isEqualTo(0x000305FF);
    }
  }

  @Test
  @Timeout(120)
  void aLoanThatAllowsItKeepsBothEndsAwakeForAWhile() throws Exception {
    Path thisThread = Path.of("/proc/thread-self/io");
    assumeTrue(Files.isReadable(thisThread), "this kernel does not count reads");
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one core is never kept awake");
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    try (Engine engine = withOneWorker()) {
      long reads;
      do {
        // A thread that sleeps reads its answer with a call or two.
        try (FrameLoan loan = new FrameLoan()) {
          engine.render(tagged(1, ""));
          loan.allowBusyWait(Duration.ofSeconds(1));
          long before = reads(thisThread);
          assertThat(pixels(engine.render(tagged(2, ""), loan), loan).get(2)).isEqualTo((byte) 2);
          reads = reads(thisThread) - before;
        }
        Thread.sleep(1);
      } while (reads < 20);

      long pid =
          ProcessHandle.current()
              .children()
              .filter(child -> !others.contains(child))
              .findAny()
              .orElseThrow()
              .pid();
      Path worker = Path.of("/proc/" + pid + "/io");
      long total = 0;
      do {
        long before = reads(worker);
        Thread.sleep(200);
        reads = reads(worker) - before;
        total += reads;
      } while (reads > 0);
      assertThat(total).isGreaterThan(20);
    }
  }

  private static long reads(Path counters) throws IOException {
    return Long.parseLong(Files.readString(counters).replaceAll("(?s).*syscr: (\\d+).*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'encoding': 'png'",
        "'probes': [[0, 0]]",
        "'format': 'rgba32f'",
        "'sanitize': true",
        "'driver': 'reference'",
        "'steps': [{'mesh': {'shape': 'quad'}, 'capture': {}}]"
      })
  void aFrameThatTheAnswerSpeaksOfStaysInIt(String field) {
    try (FrameLoan loan = new FrameLoan()) {
      Answer answer = engine().render(tagged(1, ", " + field), loan);

      assertThat(loan.pixels()).isNull();
      assertThat(answer.framebuffers().get(0).data()).isNotEmpty();
    }
  }
}

package dev.shaderproof.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedrawLoopTest {
  private static final long QUICK = 4_000_000;
  private static final long LATE = QUICK + 1;

  private final RedrawLoop loop = new RedrawLoop(Duration.ofNanos(QUICK));
  // The clock may start anywhere, and wrap.
  private long now = Long.MAX_VALUE - 5 * QUICK;

  private boolean ask(String client, long after) {
    now += after;
    return loop.continuesWith(client, now);
  }

  private List<Boolean> draw(String client, long after, int frames) {
    List<Boolean> inLoop = new ArrayList<>();
    for (int i = 0; i < frames; i++) {
      inLoop.add(ask(client, after));
      loop.drew(client);
    }
    return inLoop;
  }

  @Test
  void aLoopBeginsOnceEnoughFramesHaveFollowedQuickly() {
    assertThat(draw("a", QUICK, RedrawLoop.STREAK)).containsOnly(false);
    assertThat(draw("a", QUICK, 100)).containsOnly(true);
  }

  @Test
  void aSlowerPaceIsNoLoop() {
    assertThat(draw("a", LATE, 100)).containsOnly(false);
  }

  @Test
  void aLongLoopGoesOnAfterOneBreakButNotAfterTwo() {
    draw("a", QUICK, 100);
    assertThat(draw("a", LATE, 30)).containsOnly(false);
    assertThat(draw("a", QUICK, 100)).containsOnly(true);

    draw("a", LATE, 1);
    draw("a", QUICK, 1);
    draw("a", LATE, 1);
    assertThat(draw("a", QUICK, RedrawLoop.STREAK - 2)).containsOnly(false);
  }

  @Test
  void framesThatAreOftenLateAreNoLoop() {
    for (int i = 0; i < 20; i++) {
      draw("a", LATE, 1);
      assertThat(draw("a", QUICK, RedrawLoop.STREAK - 1)).containsOnly(false);
    }
  }

  @Test
  void clientsThatTakeTurnsAreNoLoop() {
    for (int i = 0; i < 100; i++) {
      assertThat(draw(i % 2 == 0 ? "a" : "b", 1, 1)).containsOnly(false);
    }
  }

  @Test
  void aRequestOfAnotherClientDuringEachFrameLeavesNoLoop() {
    for (int i = 0; i < 100; i++) {
      assertThat(List.of(ask("a", 1), ask("b", 1))).containsOnly(false);
      loop.drew("a");
    }
  }

  @Test
  void quickRequestsThatDrawNothingAreNoLoop() {
    for (int i = 0; i < 100; i++) {
      assertThat(ask("a", 1)).isFalse();
    }
  }
}

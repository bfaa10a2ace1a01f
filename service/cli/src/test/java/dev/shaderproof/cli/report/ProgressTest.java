package dev.shaderproof.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private final long start = System.nanoTime();
  private final long later = start + TimeUnit.HOURS.toNanos(1);

  private Progress progress(boolean interactive) {
    return new Progress(new PrintStream(shown, true, UTF_8), interactive, 9, "job");
  }

  @Test
  void aLogGetsALineOnlyNowAndThen() {
    Progress progress = progress(false);
    progress.advance(start);
    progress.advance(later);
    progress.advance(later + 1);

    assertThat(shown.toString(UTF_8).lines()).containsExactly("2 of 9 jobs done");
  }

  @Test
  void aTerminalGetsOneLineThatIsWipedAgain() {
    Progress progress = progress(true);
    progress.advance(later);
    progress.clear();

    assertThat(shown.toString(UTF_8)).isEqualTo("\r1 of 9 jobs done\r" + " ".repeat(16) + "\r");
  }
}

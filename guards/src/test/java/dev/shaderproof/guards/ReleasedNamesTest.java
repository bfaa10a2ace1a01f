package dev.shaderproof.guards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.engine.config.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The names that users' scripts hold. */
class ReleasedNamesTest {
  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyCommandKeepsItsFlags(Release release) throws Exception {
    for (String line : release.lines("flags.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      String help = Programs.succeed(Path.of("."), Programs.shaderproof(words.get(0), "--help"));
      assertThat(help.split("[^\\w-]+")).as(words.get(0)).containsAll(words);
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyOutcomeKeepsItsExitStatus(Release release, @TempDir Path copy) throws Exception {
    Path stored = release.copyStoredTo(copy);
    for (String line : release.lines("statuses.txt")) {
      String[] words = line.split(" ", -1);
      List<String> command = Programs.shaderproof(Arrays.copyOfRange(words, 1, words.length));
      Programs.endWith(Integer.parseInt(words[0]), stored, command);
    }
  }

  /** Other tests hold the manual to the codes that are raised. */
  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyDiagnosticCodeIsStillInTheManual(Release release) throws IOException {
    String manual = Files.readString(Path.of("../docs/diagnostics.md"));

    assertThat(release.lines("codes.txt"))
        .filteredOn(code -> !manual.contains("| `" + code + "`"))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyLimitKeepsItsKey(Release release) throws IOException {
    assertThat(Arrays.stream(Limit.values()).map(Limit::key))
        .containsAll(release.lines("limits.txt"));
  }
}

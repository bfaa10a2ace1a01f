package dev.shaderproof.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.diagnostic.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosticsManualTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| (.+) \\| (.+) \\|$");

  /** The examples from this heading on need the engine, whose tests run them. */
  private static final String SERVICE_HEADING = "\n## Requests";

  private static String manual() throws IOException {
    return Files.readString(Path.of("../../docs/diagnostics.md"));
  }

  static Stream<Arguments> examples() throws IOException {
    return ROW.matcher(manual().split(SERVICE_HEADING, -1)[0])
        .results()
        .map(row -> Arguments.of(row.group(1), row.group(2), row.group(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleGetsTheCodeAndMessageBesideIt(String code, String example, String message) {
    assertThat(ManualExample.messages(code, example)).as(code).contains(message);
  }

  @Test
  void everyRuleHasOneRow() throws Exception {
    List<String> rows = ROW.matcher(manual()).results().map(row -> row.group(1)).toList();
    assertThat(rows).doesNotHaveDuplicates();
    assertThat(codesOfAllRules())
        .contains("syntax-error", "missing-return")
        .filteredOn(code -> !rows.contains(code))
        .as("codes without a row in docs/diagnostics.md")
        .isEmpty();
  }

  /** Found among the compiled classes, so that a new enum of rules cannot be forgotten. */
  private static List<String> codesOfAllRules() throws Exception {
    Path root = Path.of(Rule.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> codes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith("Rule.class")).toList()) {
        String name = root.relativize(file).toString().replace(".class", "");
        Class<?> type = Class.forName(name.replace(root.getFileSystem().getSeparator(), "."));
        if (type.isEnum() && Rule.class.isAssignableFrom(type)) {
          Arrays.stream(type.getEnumConstants()).forEach(rule -> codes.add(((Rule) rule).code()));
        }
      }
    }
    return codes;
  }
}

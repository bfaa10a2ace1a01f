package dev.shaderproof.glsl.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.CheckResult;
import dev.shaderproof.glsl.Diagnostic;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import java.util.Collections;
import java.util.List;

/** Checks small fragment shaders in which each warning is expected at an {@code @}. */
final class Linted {
  private static final String PRELUDE =
      "#version 450\nuniform float k; uniform int n; uniform sampler2D s;"
          + " in vec2 uv; flat in float id; out vec4 c;\n";

  private Linted() {}

  /** The findings of one rule. Code without a {@code main} is the body of one. */
  static List<Diagnostic> findings(LintRule rule, String code, boolean notes) {
    String program = code.contains("main(") ? code : "void main() {" + code + "}";
    CheckResult result =
        GlslChecker.check(
            List.of(ShaderSource.of(Stage.FRAGMENT, "a.frag", PRELUDE + program)),
            CheckOptions.builder().portabilityNotes(notes).build());
    assertThat(result.ok()).as("%s", result.diagnostics()).isTrue();
    return result.diagnostics().stream().filter(d -> d.code().equals(rule.code())).toList();
  }

  static void assertFindsAtMarks(LintRule rule, String marked) {
    StringBuilder found = new StringBuilder(marked.replace("@", ""));
    int offset = marked.contains("main(") ? 1 : "void main() {".length() + 1;
    findings(rule, found.toString(), true).stream()
        .map(finding -> finding.place().column() - offset)
        .sorted(Collections.reverseOrder())
        .forEach(position -> found.insert((int) position, '@'));
    assertThat(found).hasToString(marked);
  }
}

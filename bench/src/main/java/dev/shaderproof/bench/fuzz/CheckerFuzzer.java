package dev.shaderproof.bench.fuzz;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.Diagnostic;
import dev.shaderproof.glsl.Dialect;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.source.Place;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Any text can be parsed, checked, linked and evaluated. The input's first byte picks the stage and
 * dialect, its second the version, and a zero byte starts a second shader.
 */
public final class CheckerFuzzer {
  private static final List<String> VERSIONS =
      List.of("100", "110", "130", "150 compatibility", "300 es", "320 es", "330", "460");
  private static final Stage[] STAGES = Stage.values();

  private CheckerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < 2) {
      return;
    }
    int stages = Byte.toUnsignedInt(input[0]);
    Version version = Objects.requireNonNull(Version.parse(VERSIONS.get(input[1] & 7)));
    String[] texts =
        new String(input, 2, input.length - 2, StandardCharsets.ISO_8859_1).split("\0", 2);
    CheckOptions options =
        CheckOptions.builder()
            .defaultVersion(version)
            .dialect(input[1] < 0 ? Dialect.WEBGL : Dialect.GLSL)
            .portabilityNotes(true)
            .build();
    List<ShaderSource> shaders = new ArrayList<>();
    for (String text : texts) {
      shaders.add(ShaderSource.of(STAGES[stages % STAGES.length], "shader", text));
      stages /= STAGES.length;
    }
    for (Diagnostic diagnostic : GlslChecker.check(shaders, options).diagnostics()) {
      Place place = diagnostic.place();
      if (diagnostic.message().isBlank() || (place != null && place.endLine() < place.line())) {
        throw new AssertionError("a diagnostic is malformed: " + diagnostic);
      }
    }
    if (texts.length == 2) {
      GlslChecker.eval(texts[1], texts[0], version, options);
    }
  }
}

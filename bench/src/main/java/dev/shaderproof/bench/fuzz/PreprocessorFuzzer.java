package dev.shaderproof.bench.fuzz;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.diagnostic.Limits;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.preprocess.DriverSource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Any text can be preprocessed and written out for a driver, and each line that a driver could name
 * leads to a line that exists. A zero byte divides the input into shader, include and macro value.
 */
public final class PreprocessorFuzzer {
  private static final Limits SMALL = new Limits(1 << 16, 8, 20_000, 64, 1000, 1000, 1000, 16, 100);
  private static final int SOURCES_TRIED = 3;

  private PreprocessorFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] texts = (new String(input, StandardCharsets.ISO_8859_1) + "\0\0").split("\0", 3);
    CheckOptions options =
        CheckOptions.builder()
            .includes(Map.of("a", texts[1], "dir/b", "#include \"../a\"\n"))
            .defines(Map.of("D", texts[2]))
            .limits(SMALL)
            .build();
    ShaderSource shader = ShaderSource.of(Stage.FRAGMENT, "main", texts[0]);
    DriverSource source = GlslChecker.driverSource(shader, options);
    long lines = source.text().lines().count();
    for (int number = 0; number < SOURCES_TRIED; number++) {
      for (int line = 1; line <= Math.min(lines, 20); line++) {
        DriverSource.Line found = source.locate(number, line);
        if (found != null && (found.line() < 1 || found.line() > input.length + 2)) {
          throw new AssertionError("line " + line + " leads to " + found);
        }
      }
    }
    GlslChecker.check(List.of(shader), options);
  }
}

package dev.shaderproof.bench.fuzz;

import dev.shaderproof.assist.Assistant;
import dev.shaderproof.assist.Pastes;
import dev.shaderproof.assist.answer.Position;
import dev.shaderproof.glsl.Analysis;
import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.source.Place;
import dev.shaderproof.glsl.source.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Any text can be analysed with the verdict that a check gives, and every editor feature answers at
 * any position of it. The first byte picks the version, and a zero byte starts the include "i".
 */
public final class AssistFuzzer {
  private static final List<String> VERSIONS = List.of("100", "110", "300 es", "460");
  private static final int POSITIONS = 2;

  private AssistFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < 2) {
      return;
    }
    String[] texts =
        new String(input, 1, input.length - 1, StandardCharsets.ISO_8859_1).split("\0", 2);
    Map<String, String> includes = texts.length == 2 ? Map.of("i", texts[1]) : Map.of();
    CheckOptions options =
        CheckOptions.builder()
            .defaultVersion(Version.parse(VERSIONS.get(input[0] & 3)))
            .includes(includes)
            .build();
    List<ShaderSource> shaders = List.of(ShaderSource.of(Stage.FRAGMENT, "shader", texts[0]));
    Analysis analysis = GlslChecker.analyze(shaders, options);
    if (!analysis
        .result()
        .diagnostics()
        .equals(GlslChecker.check(shaders, options).diagnostics())) {
      throw new AssertionError("an analysis and a check disagree");
    }
    Assistant assistant = new Assistant(List.of(analysis));
    Pastes.read(texts[0]);
    assistant.inputComments();
    Random random = new Random(Arrays.hashCode(input));
    for (SourceFile file : analysis.sources().usersFiles()) {
      assistant.outline(file.name());
      assistant.inactive(file.name());
      for (int i = 0; i < POSITIONS; i++) {
        int offset = random.nextInt(file.text().length() + 1);
        Place place = file.place(offset, offset);
        Position position = new Position(place.file(), place.line(), place.column());
        assistant.hover(position);
        assistant.completions(position);
        assistant.signatures(position);
        assistant.definitions(position);
        assistant.rename(position, "renamed");
      }
    }
  }
}

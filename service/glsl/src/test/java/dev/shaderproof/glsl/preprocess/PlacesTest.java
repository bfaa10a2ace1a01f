package dev.shaderproof.glsl.preprocess;

import static dev.shaderproof.glsl.Checks.check;
import static dev.shaderproof.glsl.Checks.codes;
import static dev.shaderproof.glsl.Checks.codesByLine;
import static dev.shaderproof.glsl.Checks.only;
import static dev.shaderproof.glsl.Checks.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.CheckResult;
import dev.shaderproof.glsl.Diagnostic;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.Place;
import dev.shaderproof.glsl.source.SourcePart;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
  private static final String FAULTY = "#version 330\n// note\nvoid main() {\n  nope;\n}";
  private static final Place FAULT = new Place("main.glsl", 4, 3, 4, 7);

  @Test
  void lineDirectivesAndContinuationsNeverShiftAPlace() {
    Diagnostic error = only(check("#line 500 7\nint a = \\\n  no\\\npe;"));

    assertThat(error.place()).isEqualTo(new Place("main.glsl", 3, 3, 4, 3));
  }

  @Test
  void anErrorInAMacroLiesAtItsUseAndNamesTheMacros() {
    Diagnostic error =
        only(check("#define INNER nope\n#define OUTER(x) x + INNER\nint a = OUTER(1);"));

    assertThat(error.place()).isEqualTo(new Place("main.glsl", 3, 9, 3, 17));
    assertThat(error.notes())
        .extracting(note -> note.message() + " on " + note.place().line())
        .containsExactly("expanded from macro 'INNER' on 1", "expanded from macro 'OUTER' on 2");
  }

  @Test
  void anErrorInAMacrosArgumentLiesAtTheArgument() {
    assertThat(only(check("#define ID(x) x\nint a = ID(1 + nope);")).place())
        .isEqualTo(new Place("main.glsl", 2, 16, 2, 20));
  }

  @Test
  void anErrorInAnIncludeLiesThereAndNamesTheWayToIt() {
    Map<String, String> includes =
        Map.of("lib/a.glsl", "\n#include \"../lib/b.glsl\"", "lib/b.glsl", "\n\nint b = nope;");

    Diagnostic error = only(check("#include <lib/a.glsl>\nint c;", unit().includes(includes)));

    assertThat(error.place()).isEqualTo(new Place("lib/b.glsl", 3, 9, 3, 13));
    assertThat(error.notes())
        .extracting(note -> note.place().file() + ":" + note.place().line())
        .containsExactly("lib/a.glsl:2", "main.glsl:1");
  }

  @Test
  void includesAreFoundInFoldersAndReadOnceIfTheyAskForIt() {
    CheckOptions.Builder options =
        unit().includes(Map.of("inc/a.h", "#pragma once\nint a;")).includeDirs(List.of("inc"));

    assertThat(codes(check("#include \"a.h\"\n#include \"/a.h\"\nint b = a;", options)))
        .isEqualTo("ok");
  }

  @Test
  void aMissingIncludeIsTheOnlyErrorAndSuggestsAName() {
    CheckOptions.Builder options = unit().includes(Map.of("noise.glsl", ""));

    Diagnostic error = only(check("#include \"nosie.glsl\"\nfloat f = noise(1);", options));

    assertThat(error.code()).isEqualTo("include-not-found");
    assertThat(error.hint()).contains("noise.glsl");
  }

  @Test
  void wrappersShiftNoLine() {
    List<SourcePart> parts =
        List.of(
            SourcePart.wrapper("#version 300 es\nuniform float iTime;"),
            SourcePart.user("common", "float f() { return iTime; } // no last newline"),
            SourcePart.user("image", "\nvoid g() { nope; }"),
            SourcePart.wrapper("void main() { g(); }"));
    ShaderSource shader = new ShaderSource(Stage.VERTEX, "image", parts);

    assertThat(only(GlslChecker.check(List.of(shader), CheckOptions.DEFAULT)).place())
        .isEqualTo(new Place("image", 2, 12, 2, 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void otherLineEndingsGiveTheSameResult(String ending) {
    assertThat(only(check(FAULTY.replace("\n", ending))).place()).isEqualTo(FAULT);
  }

  @Test
  void anyTextMayStandInAComment() {
    assertThat(only(check(FAULTY.replace("note", "é 表 \uFFFD"))).place()).isEqualTo(FAULT);
  }

  static List<String> filesThatDriversRefuse() {
    return List.of(
        "\uFEFF" + FAULTY,
        asLatin1(("\uFEFF" + FAULTY).getBytes(StandardCharsets.UTF_8)),
        asLatin1(FAULTY.getBytes(StandardCharsets.UTF_16)),
        asLatin1(FAULTY.getBytes(StandardCharsets.UTF_16LE)),
        FAULTY + (char) 0x1A,
        FAULTY.replace("note", "no\0te"),
        FAULTY.replace("note", asLatin1(new byte[] {(byte) 0x95, 0x5C})));
  }

  @ParameterizedTest(name = "file {index}")
  @MethodSource("filesThatDriversRefuse")
  void aFileThatDriversRefuseGivesTheCleanResultAndAWarning(String saved) {
    CheckResult result = check(saved);

    assertThat(codes(result)).isEqualTo("file-encoding " + only(check(FAULTY)).code());
    assertThat(result.diagnostics().get(1).place()).isEqualTo(FAULT);
    ShaderSource shader = ShaderSource.of(Stage.VERTEX, "a", saved);
    assertThat(GlslChecker.driverSource(shader, CheckOptions.DEFAULT).text())
        .startsWith("#version 330\n//")
        .endsWith("\nvoid main() {\n  nope;\n}")
        .doesNotContain("\\", "\0");
  }

  @Test
  void anInvisibleSpaceIsNamedOnce() {
    CheckResult result = check("int\u00A0a;\nint\u00A0b;");

    assertThat(codesByLine(result)).containsExactly("invalid-character@1");
    assertThat(only(result).message()).contains("U+00A0");
  }

  private static String asLatin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}

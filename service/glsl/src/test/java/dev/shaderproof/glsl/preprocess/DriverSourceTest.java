package dev.shaderproof.glsl.preprocess;

import static dev.shaderproof.glsl.Checks.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.SourcePart;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverSourceTest {
  private static DriverSource of(String source, CheckOptions.Builder options) {
    return GlslChecker.driverSource(ShaderSource.of(Stage.VERTEX, "a", source), options.build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// licence\n#version 330\n#define A 1\n#if A\nint a;\n#endif",
        "#version 330\nint a;\n#line 100\nint b;\n",
        "#version 999\n#error wrong\n#include \"missing\"\n$"
      })
  void aSourceThatNeedsNothingIsLeftUntouched(String source) {
    assertThat(of(source, unit()).text()).isEqualTo(source);
  }

  @Test
  void theDefaultVersionAndMacrosAreAddedWithoutMovingALine() {
    DriverSource source = of("int a;\nint b;", unit().defines(Map.of("N", "4")));

    assertThat(source.text())
        .isEqualTo("#version 450 core\n#define N 4\n#line 1 0\nint a;\nint b;");
    assertThat(source.locate(0, 2)).isEqualTo(new DriverSource.Line("a", 2));
  }

  @Test
  void beforeGlsl330ALineDirectiveNamesItsOwnLine() {
    assertThat(of("#version 120\nint a;", unit().defines(Map.of("N", "4"))).text())
        .isEqualTo("#version 120\n#define N 4\n#line 1 0\nint a;");
  }

  @Test
  void anIncludeIsPutInPlaceWithLineNumbersOfItsOwn() {
    String text =
        "#version 330\n#extension GL_GOOGLE_include_directive : require\n#include \"b\"\nint a;";

    DriverSource source = of(text, unit().includes(Map.of("b", "#pragma once\nint b;")));

    assertThat(source.text()).doesNotContain("include", "once").contains("int b;\n#line 4 0\n");
    assertThat(source.locate(0, 10_002)).isEqualTo(new DriverSource.Line("b", 2));
    assertThat(source.locate(0, 4)).isEqualTo(new DriverSource.Line("a", 4));
  }

  @Test
  void theUsersLineDirectiveIsUndone() {
    DriverSource source = of("#version 330\n#line 100 7\nint a;\nint b;", unit());

    assertThat(source.locate(7, 101)).isEqualTo(new DriverSource.Line("a", 4));
    assertThat(source.locate(0, 101)).isEqualTo(new DriverSource.Line("a", 4));
    assertThat(source.locate(7, 500)).isNull();
  }

  @Test
  void aLineDirectiveThatRepeatsNumbersIsLeftOut() {
    DriverSource source = of("#version 330\nint a;\n#line 1\nint b;\nint c;", unit());

    assertThat(source.text()).contains("#line 4 0\nint b;");
    assertThat(source.locate(0, 5)).isEqualTo(new DriverSource.Line("a", 5));
  }

  @Test
  void aShaderThatLooksAtItsLinesKeepsThemInASourceStringOfTheirOwn() {
    DriverSource source = of("#version 330\nint a;\n#line 1\nint b;\nint c = __LINE__;", unit());

    assertThat(source.text()).contains("#line 1 1000\nint b;");
    assertThat(source.locate(0, 2)).isEqualTo(new DriverSource.Line("a", 2));
    assertThat(source.locate(1000, 2)).isEqualTo(new DriverSource.Line("a", 5));
  }

  @Test
  void aWrappersLinesBelongToNoFile() {
    List<SourcePart> parts =
        List.of(
            SourcePart.wrapper("#version 300 es\nint hidden;"),
            SourcePart.user("image", "int a;\nint b;"),
            SourcePart.wrapper("void main() {}"));

    DriverSource source =
        GlslChecker.driverSource(new ShaderSource(Stage.VERTEX, "image", parts), unit().build());

    assertThat(source.text()).startsWith("#version 300 es\n");
    assertThat(source.locate(0, 2)).isEqualTo(new DriverSource.Line("image", 2));
    assertThat(source.locate(0, 1)).isEqualTo(new DriverSource.Line("image", 1));
    assertThat(source.locate(0, 10_002)).isNull();
    assertThat(source.locate(0, 20_001)).isNull();
  }
}

package dev.shaderproof.glsl;

import static dev.shaderproof.glsl.Checks.check;
import static dev.shaderproof.glsl.Checks.codes;
import static dev.shaderproof.glsl.Checks.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.shaderproof.glsl.diagnostic.Limits;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.reflect.ReflectedBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final int MANY = 50_000;

  private static String body(String statements) {
    return "uniform float u; uniform int n; void main() { float x = u; " + statements + " }";
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
  }

  static List<Arguments> beyondALimit() {
    String nesting = "maxNesting";
    return List.of(
        arguments(nesting, body("x = " + "(".repeat(MANY) + "u" + ")".repeat(MANY) + ";")),
        arguments(nesting, body("x = " + "- ".repeat(MANY) + "u;")),
        arguments(nesting, body("x = " + "sin(".repeat(MANY))),
        arguments(nesting, body("{".repeat(MANY))),
        arguments(nesting, body("if (n > 0) ".repeat(MANY) + ";")),
        arguments(nesting, "int a[] = " + "{".repeat(MANY)),
        arguments(nesting, "int a" + "[1]".repeat(MANY) + ";"),
        arguments(nesting, "struct S { ".repeat(MANY)),
        arguments(nesting, "#if 1\n".repeat(MANY)),
        arguments(nesting, "#if " + "(".repeat(MANY)),
        arguments(
            nesting,
            "#define F(x) x" + each(600, i -> "#define M" + (i + 1) + " F(M" + i + ")") + "M600"),
        arguments("maxChainLength", body("x = u" + "+u".repeat(3 * MANY) + ";")),
        arguments(
            "maxMacroTokens",
            each(40, i -> "#define M" + (i + 1) + " M" + i + " M" + i) + "#define M0\nM40"),
        arguments(
            "maxMacroTokens",
            "#define D(x) x x\n" + body("D(".repeat(40) + "x++;" + ")".repeat(40))),
        arguments(
            "maxMacroTokens",
            "#define C(x) x##x\n#define D(x) C(x)\nint " + "D(".repeat(40) + "a" + ")".repeat(40)),
        arguments(
            "maxMacroTokens",
            "#define L " + "0".repeat(MANY) + "\n" + "#if L\n#endif\n".repeat(MANY)),
        arguments("maxIncludeDepth", "#include \"self\""),
        arguments("maxSourceLength", "#include \"level0\""),
        arguments("maxSourceLength", " ".repeat(Limits.DEFAULT.maxSourceLength() + 1)),
        arguments("maxDiagnostics", body(each(MANY, i -> "missing" + i + ";"))));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("beyondALimit")
  void aShaderBeyondALimitIsToldWhichOne(String limit, String source) {
    Map<String, String> includes =
        new HashMap<>(Map.of("self", "#include \"self\"", "level30", ""));
    for (int i = 0; i < 30; i++) {
      includes.put("level" + i, ("#include \"level" + (i + 1) + "\"\n").repeat(2));
    }
    CheckOptions.Builder options = unit().includes(includes);

    assertThat(check(source, options).diagnostics())
        .filteredOn(diagnostic -> diagnostic.code().equals("limit-exceeded"))
        .singleElement()
        .satisfies(diagnostic -> assertThat(diagnostic.message()).contains(limit));
    ShaderSource shader = ShaderSource.of(Stage.VERTEX, "a", source);
    assertThat(GlslChecker.driverSource(shader, options.build()).text()).isNotEmpty();
  }

  static List<String> longButFlat() {
    return List.of(
        body("x = u" + " + u".repeat(MANY) + ";"),
        body("x = 1.0" + " + 1.0".repeat(MANY) + ";"),
        body("x" + " = x".repeat(MANY) + ";"),
        body("x = " + "n > 0 ? u : ".repeat(MANY) + "u;"),
        body("x = u" + ".x".repeat(MANY) + ";"),
        body(each(MANY, i -> "if (n == " + i + ") x++; else") + ";"),
        body("x = " + "(".repeat(500) + "u" + ")".repeat(500) + ";"),
        "#if 1" + " + 1".repeat(MANY) + "\n#endif\n" + body(""),
        "#define M0 u" + each(MANY, i -> "#define M" + (i + 1) + " M" + i) + body("x = M50000;"),
        "void f0() {}"
            + each(MANY, i -> "void f" + (i + 1) + "() { f" + i + "(); }")
            + body("f50000();"));
  }

  @ParameterizedTest(name = "shader {index}")
  @MethodSource("longButFlat")
  void aLongFlatShaderPasses(String source) {
    assertThat(codes(check(source, unit().link(true)))).isEqualTo("ok");
  }

  @Test
  void structsThatDoubleAreLinkedAndLaidOutWithoutBeingUnfolded() {
    String source =
        "struct S0 { float a; };"
            + each(24, i -> "struct S" + (i + 1) + " { S" + i + " a, b; };")
            + "layout(location = 0) uniform S24 s; layout(std430) buffer B { S24 t; };"
            + Checks.MAIN;

    CheckResult result =
        GlslChecker.check(
            List.of(
                ShaderSource.of(Stage.VERTEX, "v", source),
                ShaderSource.of(Stage.FRAGMENT, "f", source)),
            unit().link(true).build());

    assertThat(codes(result)).isEqualTo("ok");
    assertThat(result.reflection().blocks().get(0).memory().size()).isEqualTo(4L << 24);
  }

  @Test
  void manyBlocksShareTheLayoutOfOneWideStruct() {
    String source =
        "struct W {"
            + each(5000, i -> "float m" + i + ";")
            + "};"
            + each(5000, i -> "uniform B" + i + " { W w; } b" + i + ";");

    List<ReflectedBlock> blocks = check(source).reflection().blocks();

    assertThat(blocks.get(4999).memory().members().get(0).layout())
        .isSameAs(blocks.get(0).memory().members().get(0).layout());
  }

  @Test
  void manyWarningsFailNothing() {
    CheckResult result = check(each(1000, i -> "#define A__" + i) + Checks.MAIN);

    assertThat(result.ok()).isTrue();
    assertThat(result.diagnostics()).hasSize(Limits.DEFAULT.maxDiagnostics() + 1);
  }
}

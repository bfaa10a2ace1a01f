package dev.shaderproof.glsl.check;

import static dev.shaderproof.glsl.check.Snippet.vertex;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizeLimitsTest {
  private static final Snippet GLSL = vertex("450");

  @Test
  void structsThatDoubleAtEachLevelMeetTheLimitOnTypes() {
    IntFunction<String> level = i -> "struct S%d { S%d a, b; };".formatted(i + 1, i);
    GLSL.accepts("struct S0 { float a, b; };" + repeat(20, level));
    assertExceeds("maxTypeComponents", "struct S0 { float a, b; };" + repeat(60, level));
    assertExceeds("maxTypeComponents", "float a[65536][65536];");
    assertExceeds("maxTypeComponents", "float a[]; main: a[2000000000] = 1.0;");
  }

  @Test
  void constantsThatDoubleAtEachLevelMeetTheLimitOnConstants() {
    String level = "struct S%1$d { S%2$d a, b; }; const S%1$d c%1$d = S%1$d(c%2$d, c%2$d);";
    assertExceeds(
        "maxConstantComponents",
        "struct S0 { float a; }; const S0 c0 = S0(1);"
            + repeat(24, i -> level.formatted(i + 1, i)));
  }

  @Test
  void aChainOfStructsMeetsTheLimitOnNesting() {
    assertExceeds(
        "maxNesting",
        "struct S0 { float a; };"
            + repeat(2000, i -> "struct S%d { S%d a; };".formatted(i + 1, i)));
  }

  @Test
  void aCrowdOfOverloadsMeetsItsLimit() {
    assertExceeds("maxOverloads", repeat(2000, i -> "void f(float a[" + (i + 1) + "]);"));
  }

  @Test
  void longFlatChainsAreChecked() {
    GLSL.accepts("const int n = " + "1 + ".repeat(19_999) + "1; int ok[n == 20000 ? 1 : -1];")
        .accepts(
            "uniform int k; main: " + repeat(5000, i -> "if (k == " + i + ") {} else ") + "{}");
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static void assertExceeds(String limit, String code) {
    assertThat(GLSL.errors(code))
        .singleElement()
        .matches(error -> error.code().equals("limit-exceeded") && error.message().contains(limit));
  }
}

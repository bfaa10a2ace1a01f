package dev.shaderproof.glsl.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "c.x = sqrt(@-1.0) + log(@0.0) + inversesqrt(@0.0) + asin(@1.5) + acosh(@0.5) + "
            + "atanh(@1.0);",
        "c.xy = pow(@vec2(1, -1), uv) + pow(0.0, @0.0) + atan(@0.0, 0.0) + mod(uv, @0.0);",
        "c.x = clamp(k, @1.0, 0.0) + smoothstep(@1.0, 0.0, k) + normalize(@vec2(0)).x;",
        "const int zero = 0; c.x = n / @zero + n % @-2 + @-7 % n + (n << @32) + (n >> @-1);",
        "int i = n; i %= @0; i <<= @40;",
        "c.x = uint(@-1.0) + int(@3e9) + bitfieldExtract(n, @30, 3) + round(@2.5);",
        "c = textureOffset(s, uv, @ivec2(0, 8));"
      })
  void aConstantOutsideItsOperationsDomainIsReported(String code) {
    Linted.assertFindsAtMarks(LintRule.UNDEFINED_OPERAND, code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c.x = sqrt(0.0) + pow(0.0, 2.0) + pow(k, -1.0) + asin(-1.0) + atan(0.0) + atan(0.0, "
            + "1.0);",
        "c.x = clamp(k, 1.0, 1.0) + n / -2 + (n << 31) + uint(-1) + int(vec2(1, 3e9)) + 1.0 /"
            + " 0.0;",
        "const int d = 0; if (d != 0) c.x = n / d; c.y = d == 0 ? 0 : n % d;"
      })
  void operandsThatAreInRangeUnknownOrNeverUsedAreLeftAlone(String code) {
    Linted.assertFindsAtMarks(LintRule.UNDEFINED_OPERAND, code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int @f() { if (k > 0.0) return 1; } void main() {}",
        "int @f() { for (int i = 0; i < n; i++) return i; } void main() {}",
        "int @f() { while (true) { if (k > 0.0) break; return 1; } } void main() {}",
        "int @f() { switch (n) { case 0: return 1; } } void main() {}",
        "int @f() { switch (n) { case 0: break; default: return 1; } } void main() {}",
        "int f() { switch (n) { case 0: c.x = k; default: return 1; } } void main() {}",
        "int f() { if (k > 0.0) return 1; else if (n > 0) discard; else return 2; } void "
            + "main() {}",
        "int f() { for (;;) { switch (n) { case 0: break; default: return 1; } } } void "
            + "main() {}",
        "int f() { do { return 1; } while (k > 0.0); } void main() {}"
      })
  void onlyAFunctionThatCanRunOffItsEndMissesAReturn(String code) {
    Linted.assertFindsAtMarks(LintRule.MISSING_RETURN, code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"int i = n - 7; c.x = @i % 5 + n % 5 + uint(n - 1) % 5u;"})
  void aRemainderOfADifferenceGetsANote(String code) {
    Linted.assertFindsAtMarks(LintRule.NEGATIVE_REMAINDER, code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; @i < 100000 + n; i++) c.x += k;",
        "for (int i = 70000; @i > 0; i--) c.x += k;",
        "for (int i = 0; i < 100000; i += 10) c.x += k;"
      })
  void aLoopBeyondWhatLlvmpipeRunsGetsANote(String code) {
    Linted.assertFindsAtMarks(LintRule.LONG_LOOP, code);
  }

  @Test
  void notesAreGivenOnlyOnRequest() {
    assertThat(Linted.findings(LintRule.NEGATIVE_REMAINDER, "c.x = (n - 7) % 5;", false)).isEmpty();
  }

  @Test
  void veryLongChainsAreFollowedToTheirEnd() {
    String code =
        "float a, b = k"
            + " + k".repeat(20_000)
            + ";"
            + "if (uv.x > k) b = k; else ".repeat(20_000)
            + "b = dFdx(a);";
    assertThat(Linted.findings(LintRule.UNINITIALIZED_READ, code, true)).hasSize(1);
    assertThat(Linted.findings(LintRule.DIVERGENT_DERIVATIVE, code, true)).hasSize(1);
  }
}

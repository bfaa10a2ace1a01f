package dev.shaderproof.glsl.parse;

import static dev.shaderproof.glsl.Checks.analyze;
import static dev.shaderproof.glsl.Checks.check;
import static dev.shaderproof.glsl.Checks.codesByLine;
import static dev.shaderproof.glsl.Checks.lines;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A syntax error in one member or parameter costs that one alone, and has no echo. */
class ListRecoveryTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          struct S { int a; int b c; };¶S s = S(1, 2);¶int i = s.b + s.c;¶bool z = s.a; => syntax-error@1 type-mismatch@4
          struct S { int a; int b = 1, c = 2; } s;¶int i = s.b + s.c;¶int j = s.nothing; => syntax-error@1 unknown-member@3
          struct S { int a b;¶int c d; int e; } s;¶bool z = s.e; => syntax-error@1 syntax-error@2 type-mismatch@3
          struct S { int a; floa };¶S s; bool z = s.a; => syntax-error@1 type-mismatch@2
          uniform B { vec4 a; layout(offset 16) vec4 b; };¶void f() { vec4 v = b;¶bool z = a; } => syntax-error@1 type-mismatch@3
          struct L { int i; }; uniform B { L a b; };¶L l = L(1); => syntax-error@1
          void f(int a, int b = 2) {¶b++;¶bool z = a; }¶void g() { f(1); f(1, 2); } => syntax-error@1 type-mismatch@3
          void f(int a int b) { a = b; }¶void g() { f(1, 2); } => syntax-error@1
          void f(int a,) {¶bool z = a; }¶void g() { f(1); } => syntax-error@1 type-mismatch@2
          struct L { int i; }; void f(in L l = L(1), int n = max(1, 2)) { L m = L(max(n, l.i)); } => syntax-error@1 syntax-error@1
          void main(,) {} => syntax-error@1
          """)
  void theRestIsStillChecked(String code, String expected) {
    assertThat(String.join(" ", codesByLine(check(lines(code))))).isEqualTo(expected);
    assertThat(analyze(lines(code)).result().diagnostics()).hasSameSizeAs(expected.split(" ", -1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          struct S { int a;¶void f() { int b; }¶void g() {} => syntax-error@2
          struct S { int a; int };¶S s = S(1, 2); => syntax-error@1
          void f() { vec2 v(1.0, 2.0);¶float x = v.x; } => syntax-error@1
          void f(int a {¶a++; }¶void g() { f(1); } => syntax-error@1
          """)
  void aListThatMayBeSomethingElseIsGivenUpWhole(String code, String expected) {
    assertThat(codesByLine(check(lines(code)))).containsExactly(expected);
  }
}

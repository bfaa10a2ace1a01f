package dev.shaderproof.glsl.parse;

import static dev.shaderproof.glsl.Checks.analyze;
import static dev.shaderproof.glsl.Checks.check;
import static dev.shaderproof.glsl.Checks.codesByLine;
import static dev.shaderproof.glsl.Checks.lines;
import static dev.shaderproof.glsl.Checks.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.language.Stage;
import org.junit.jupiter.api.Test;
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
          struct S { int a; int b = 1¶int c; } s;¶int i = s.b + s.c; => syntax-error@1
          struct S { int a b;¶int c d; int e; } s;¶bool z = s.e; => syntax-error@1 syntax-error@2 type-mismatch@3
          struct S { int a; floa };¶S s; bool z = s.a; => syntax-error@1 type-mismatch@2
          struct S { int a; int };¶S s = S(1, 2); => syntax-error@1
          struct S { int }; uniform B { int };¶S s = S(1); => syntax-error@1 syntax-error@1
          uniform B { vec4 a; layout(offset = 16) vec4 b c; };¶void f() { vec4 v = b;¶bool z = a; } => syntax-error@1 type-mismatch@3
          uniform B { int c; float a[2¶float b; };¶void f() { float x = b; } => syntax-error@2
          in B { layout(location = 0) vec4 a; layout(location = 1) vec4 b c; } v; => syntax-error@1
          struct L { int i; }; uniform B { int a; L };¶L pick(L l) { return L(l.i); } => syntax-error@1
          struct L { int i; }; void f(L a L b) { L c = a; }¶L l = L(1); => syntax-error@1
          void f(int a, int b = max(1, 2)) { b++; }¶void g() { f(1); f(1, 2); } => syntax-error@1
          int f(int a[2, int b) { return b; }¶void g() { int i = f(1, 2); } => syntax-error@1
          void f(int a,) {¶int b = ; }¶void g() { f(1); } => syntax-error@1 syntax-error@2
          void main(void,) {} => syntax-error@1
          """)
  void theRestIsStillChecked(String code, String expected) {
    assertThat(String.join(" ", codesByLine(check(lines(code))))).isEqualTo(expected);
    assertThat(analyze(lines(code)).result().diagnostics()).hasSameSizeAs(expected.split(" ", -1));
  }

  @Test
  void aBrokenRedeclarationLeavesTheBuiltInBlockAsItWas() {
    String code = "out gl_PerVertex { vec4 ; };\nvoid main() { gl_Position = vec4(0); }";

    assertThat(codesByLine(check(Stage.VERTEX, code, unit()))).containsExactly("syntax-error@1");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          struct S { int a;¶void f() { int b; }¶void g() {} => syntax-error@2
          void f() {¶struct S { int a;¶int x = 1;¶x += 2;¶} => syntax-error@3
          void f() { vec2 v(1.0, 2.0);¶float x = v.x; } => syntax-error@1
          void f(int a {¶a++; }¶void g() { f(1); } => syntax-error@1
          """)
  void aListThatMayBeSomethingElseIsGivenUpWhole(String code, String expected) {
    assertThat(codesByLine(check(lines(code)))).containsExactly(expected);
  }
}

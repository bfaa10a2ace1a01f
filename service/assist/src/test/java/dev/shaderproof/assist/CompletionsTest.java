package dev.shaderproof.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.assist.answer.SignatureHelp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
  private static final String LAMPS =
      "struct Lamp { vec2 at; float power; }; uniform Lamp lamp, lamps[2]; Lamp pick(int i);¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      void main() { lamp.^ }
      void main() { lamp.po^ }
      void main() { float a = max(1.0, lamps[lamps.length() - 1].^
      void main() { if (pick(1).^) {} }
      Lamp f() { return (true ? lamp : lamps[0]).^; }
      void main() { lamp.^¶vec3 next = vec3(0); }
      void main() { oops oops oops; for (int i = 0; i < lamps[i].^; i++) {} }
      void main() {¶#if 0¶lamps[0].^¶#endif¶}
      void main() {¶#define ONE lamps[1]¶ONE.^ }
      void main() { Lamp mine = pick(; mine.^ }
      void f(Lamp given, int n = 1) { given.^ }
      struct Room { int a b; Lamp own; }; void f(Room room) { room.own.^ }
      uniform Lights { Lamp first; floa }; void main() { first.^ }
      """)
  void afterADotComeTheMembersHoweverBrokenTheCode(String code) {
    assertThat(Editing.of(LAMPS + code).words()).containsExactly("at", "power");
  }

  @Test
  void aVectorOffersTheSwizzlesOfItsSize() {
    assertThat(Editing.of(LAMPS + "void main() { lamp.at.^ }").words())
        .contains("x", "y", "xy", "rg", "length")
        .doesNotContain("z");
    assertThat(Editing.of("void main() { gl_FragCoord.zy^; }").words())
        .contains("zy", "zyx", "zyw");
  }

  @Test
  void namesInScopeComeNearestFirst() {
    List<String> words =
        Editing.of(
                "#define M 1¶float global; void f(int given) { { int gone; } int near; ^ int later; }")
            .words();

    assertThat(words)
        .startsWith("near", "given", "f", "global", "M")
        .contains("mix", "vec3", "return")
        .doesNotContain("gone", "later");
  }

  @Test
  void aFunctionThatIsNeverClosedStillHasItsLocals() {
    assertThat(Editing.of("void f(int given) { int near;¶ ^").words()).startsWith("near", "given");
    assertThat(Editing.of("void f(int given) { int near; }¶^").words()).startsWith("f");
  }

  @Test
  void builtInsAreThoseOfTheVersionAndStage() {
    assertThat(Editing.of("#version 100¶void f() { ^ }").words())
        .contains("texture2D", "gl_FragColor")
        .doesNotContain("texture", "gl_Position", "uint", "dFdx");
    assertThat(Editing.of("#version 300 es¶void f() { ^ }").words())
        .contains("texture", "dFdx")
        .doesNotContain("gl_FragColor");
  }

  @Test
  void directivesAndLayoutsHaveTheirOwnWords() {
    assertThat(Editing.of("#if^").words()).contains("ifdef", "include");
    assertThat(Editing.of("#version 100¶#extension GL_^").words())
        .contains("GL_EXT_frag_depth")
        .doesNotContain("GL_ARB_gpu_shader5");
    assertThat(Editing.of("#define A¶float b;¶#ifdef ^").words()).containsExactly("A");
    assertThat(Editing.of("layout(std140, ^").words()).contains("binding").doesNotContain("mix");
  }

  @Test
  void nothingIsOfferedInACommentOrANumber() {
    assertThat(Editing.of("float a; // the a^").words()).isEmpty();
    assertThat(Editing.of("float a = 1.^").words()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      void f() { smoothstep(0.0, 1.0, ^ }                          | float smoothstep(float low, float high, float x) | 2
      vec3 v; void f() { mix(v, abs(v), ^); }                      | vec3 mix(vec3 x, vec3 y, vec3 amount)            | 2
      void f() { atan(1.0, ^ }                                     | float atan(float y, float x)                     | 1
      void g(int a, int b); void g(vec2 p, out int q); void f() { g(vec2(1, 2), (1 + ^ | void g(vec2 p, out int q)    | 1
      struct S { int a; bool b; }; S s = S(1, ^                    | S(int a, bool b)                                 | 1
      vec3 v; vec4 w = vec4(v, ^                                   | vec4(float x, float y, float z, float w)         | 3
      int i;¶#define ADD(a, b) a + b¶int j = ADD(^                  | ADD(a, b)                                        | 0
      """)
  void signatureHelpFollowsTheArgumentsSoFar(String source, String label, int argument) {
    Editing editing = Editing.of(source);
    SignatureHelp help = editing.assistant().signatures(editing.caret());

    assertThat(help.overloads().get(help.active()).label()).isEqualTo(label);
    assertThat(help.argument()).isEqualTo(argument);
  }
}

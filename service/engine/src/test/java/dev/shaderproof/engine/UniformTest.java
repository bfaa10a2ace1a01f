package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.check;
import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.faults;
import static dev.shaderproof.engine.TestJobs.floats;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.pixel;
import static dev.shaderproof.engine.TestJobs.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Shader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UniformTest {
  private static final Shader DECLARATIONS =
      fragment(
          """
          struct Light { vec3 color; float power; };
          uniform float time; uniform int n; uniform uint u; uniform bool on;
          uniform vec3 v; uniform mat2x3 m; uniform float weights[3];
          uniform Light lights[2]; uniform sampler2D tex;
          layout(std140) uniform Fog { float density; } fog;
          void main() {}
          """);

  private static float[] drawn(String fields, String declarations, String color) {
    String source = declarations + " out vec4 c; void main() { c = " + color + "; }";
    return floats(render("'format': 'rgba32f', " + fields, fragment(source)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'time': 'soon' | value-mismatch /uniforms/time
          'time': true | value-mismatch /uniforms/time
          'time': 1e39 | value-out-of-range /uniforms/time
          'n': 1.5 | value-mismatch /uniforms/n
          'n': 2147483648 | value-out-of-range /uniforms/n
          'u': -1 | value-out-of-range /uniforms/u
          'on': 2 | value-mismatch /uniforms/on
          'v': [1, 2] | value-mismatch /uniforms/v
          'v': [1, 2, {}] | value-mismatch /uniforms/v/2
          'm': [[1, 2], [3, 4], [5, 6]] | value-mismatch /uniforms/m
          'm': [[1, 2, 3], [4, 5]] | value-mismatch /uniforms/m/1
          'weights': [1, 2] | value-mismatch /uniforms/weights
          'lights': [{}, {}, {}] | value-mismatch /uniforms/lights
          'lights': [{}, {'color': 1}] | value-mismatch /uniforms/lights/1/color
          'lights[2].power': 1 | invalid-path /uniforms/lights[2].power
          'lights[': 1 | invalid-path /uniforms/lights[
          'v[0]': 1 | invalid-path /uniforms/v[0]
          'tex': 0 | value-mismatch /uniforms/tex
          'fog': {'density': []} | value-mismatch /uniforms/fog/density
          """)
  void aValueThatDoesNotFitIsAnInputsErrorWithAnExactPointer(String uniform, String fault) {
    Answer answer = check("'uniforms': {" + uniform + "}", DECLARATIONS);

    assertThat(answer.failedAt()).isEqualTo(Phase.INPUTS);
    assertThat(faults(answer)).containsExactly(fault);
  }

  @Test
  void anUnknownNameIsAWarningThatSuggestsTheNearest() {
    Answer answer =
        check("'uniforms': {'tiem': 1, 'lights': [{'colour': [1, 1, 1]}]}", DECLARATIONS);

    assertThat(answer.ok()).isTrue();
    assertThat(answer.diagnostics())
        .extracting(Diagnostic::pointer, Diagnostic::hint)
        .containsExactly(
            tuple("/uniforms/tiem", "did you mean 'time'?"),
            tuple("/uniforms/lights/0/colour", "did you mean 'color'?"));
  }

  @Test
  void aUniformThatTheDriverDroppedIsNoFault() {
    String fields = "'uniforms': {'time': 1, 'weights': [1, 2, 3], 'fog.density': 2}";

    assertThat(faults(render(fields, DECLARATIONS))).isEmpty();
  }

  @Test
  void scalarsOfEveryKindArriveExactly() {
    float[] color =
        drawn(
            "'uniforms': {'i': -2147483648, 'u': 4294967295, 'b': [false, true], 'd': 16777217}",
            "uniform int i; uniform uint u; uniform bvec2 b; uniform double d;",
            "vec4(i + 2147483647, u & 255u, float(b.x) + 2.0 * float(b.y), d - 16777216.0lf)");

    assertThat(color).containsExactly(-1, 255, 2, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[1, 2, 3], [4, 5, 6]]", "[1, 2, 3, 4, 5, 6]"})
  void aMatrixIsGivenByColumnsOrFlat(String matrix) {
    assertThat(
            drawn("'uniforms': {'m': " + matrix + "}", "uniform mat2x3 m;", "vec4(m[1], m[0][2])"))
        .containsExactly(4, 5, 6, 3);
  }

  @Test
  void structsAndArraysTakeObjectsListsAndPaths() {
    float[] color =
        drawn(
            "'uniforms': {'s': [{'a': 1, 'b[1]': 2}], 's[1].b': [3, 4], 'grid[1][0]': 5}",
            "struct S { float a; float b[2]; }; uniform S s[2]; uniform float grid[2][2];",
            "vec4(s[0].a + s[1].a, s[0].b[1], s[1].b[0], grid[1][0])");

    assertThat(color).containsExactly(1, 2, 3, 5);
  }

  @Test
  void aValueOfOneJobDoesNotShowInTheNextWhichStillHasTheProgram() {
    Shader shader =
        fragment("uniform float a = 7.0, b; out vec4 c; void main() { c = vec4(a, b, 0, 0); }");

    assertThat(floats(render("'format': 'rgba32f', 'uniforms': {'a': 1, 'b': 2}", shader)))
        .containsExactly(1, 2, 0, 0);
    Answer next = render("'format': 'rgba32f'", shader);
    assertThat(floats(next)).containsExactly(7, 0, 0, 0);
    assertThat(next.timings().programCached()).isTrue();
  }

  @Test
  void blocksAreReachedByBlockInstanceOrMemberName() {
    float[] color =
        drawn(
            "'uniforms': {'fog.density': 1, 'bare': [0, 2, 0], 'Many[1]': {'x': 3}},"
                + "'buffers': {'Plain': {'m': [[0, 0], [4, 0], [0, 0]]}}",
            """
            uniform Fog { vec3 pad; float density; } fog;
            layout(row_major) uniform Plain { vec3 bare; mat3x2 m; };
            layout(std140) uniform Many { float x; } many[2];
            """,
            "vec4(fog.density, bare.y, many[1].x + many[0].x, m[1][0])");

    assertThat(color).containsExactly(1, 2, 3, 4);
  }

  @Test
  void whereTheCheckerIsLostValuesAreHeldAgainstTheDriversReflection() {
    // Mesa takes this array size, but the checker gives up on the declaration.
    Shader shader =
        fragment(
            """
            #version 100
            precision highp float;
            struct S { vec2 v; };
            uniform S s[int(2.0f) + (1.0, 0)];
            void main() { gl_FragColor = vec4(s[1].v, 0, 1); }
            """);
    String fields = "'precheck': 'off', 'uniforms': {'s': [{}, {'v': %s}]}";

    assertThat(pixel(render(fields.formatted("[1, 0.2]"), shader), 0, 0))
        .containsExactly(255, 51, 0, 255);
    assertThat(faults(engine().render(job(fields.formatted("1"), shader))))
        .contains("value-mismatch /uniforms/s/1/v");
  }

  @Test
  void theResolutionIsFilledInUnlessItIsGiven() {
    String declaration = "uniform vec2 u_resolution;";

    assertThat(drawn("'width': 5, 'height': 3", declaration, "u_resolution.xyxy"))
        .containsExactly(5, 3, 5, 3);
    assertThat(drawn("'uniforms': {'u_resolution': [9, 8]}", declaration, "u_resolution.xyxy"))
        .containsExactly(9, 8, 9, 8);
  }
}

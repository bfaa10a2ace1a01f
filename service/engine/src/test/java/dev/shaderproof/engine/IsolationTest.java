package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.compute;
import static dev.shaderproof.engine.TestJobs.driverOrSkip;
import static dev.shaderproof.engine.TestJobs.floats;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.json;
import static dev.shaderproof.engine.TestJobs.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Shader;
import dev.shaderproof.api.Stage;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.MockDriver;
import dev.shaderproof.engine.run.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolationTest {
  private static final float SECRET = 4321.5f;

  /** Leaves the secret wherever the driver keeps a shader's arrays and temporaries. */
  private static final Shader PLANT =
      fragment(
          """
          void main() {
            vec4 store[24];
            for (int i = 0; i < at; i++) store[i] = vec4(secret);
            c = store[at / 2];
          }""");

  private static final List<String> THIEVES =
      List.of(
          "void main() { vec4 a[12]; a[at + 2] = vec4(0); c = a[at]; }",
          "vec4 g[12]; void main() { g[at + 2] = vec4(0); c = g[at]; }",
          "struct S { vec4 v[12]; }; void main() { S s; s.v[at + 2] = vec4(0); c = s.v[at]; }",
          "void f(out vec4 a[12]) { a[at + 2] = vec4(0); } void main() { vec4 a[12]; f(a); c = a[at]; }",
          "struct S { vec4 v[12]; }; S f() { if (at < 0) { S s; return s; } } void main() { c = f().v[at]; }",
          "void main() { vec4 a[2] = vec4[2](vec4(0), vec4(0)); a[at % 2] = vec4(secret); c = a[at + 4]; }");

  private static Shader fragment(String code) {
    return Shader.of(
        Stage.FRAGMENT,
        "#version 300 es\nprecision highp float; uniform int at; uniform float secret; out vec4 c;\n"
            + code);
  }

  private static String on(String driver, int at, float secret) {
    return "'driver': '%s', 'format': 'rgba32f', 'uniforms': {'at': %d, 'secret': %s}"
        .formatted(driver, at, secret);
  }

  private static float[] afterPlanting(String driver, String fields, Shader thief) {
    assertThat(floats(render(on(driver, 24, SECRET), PLANT))).containsOnly(SECRET);
    return floats(render(on(driver, 9, 0) + fields, thief));
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void whatWasNeverAssignedIsZeroAndAWildIndexStaysInItsArray(String driver) {
    driverOrSkip(driver);

    for (String thief : THIEVES) {
      assertThat(afterPlanting(driver, "", fragment(thief))).as(thief).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void aComputeShaderFindsNothingOfAnEarlierOne(String driver) {
    driverOrSkip(driver);
    String head =
        "#version 310 es\nlayout(local_size_x = 1) in; uniform int at; uniform float secret;"
            + " layout(std430, binding = 0) buffer Found { vec4 c; };\n";
    String fields = "'driver': '" + driver + "', 'uniforms': {'at': %d, 'secret': %s}";
    String fill = " for (int i = 0; i < at; i++) store[i] = vec4(secret); c = store[at / 2]; }";
    List<String> thieves = new ArrayList<>(THIEVES);
    thieves.add("shared vec4 s[12]; void main() { s[at + 2] = vec4(0); c = s[at]; }");

    for (String thief : thieves) {
      for (String plant :
          List.of("void main() { vec4 store[24];", "shared vec4 store[24]; void main() {")) {
        assertThat(json(compute(fields.formatted(24, SECRET), head + plant + fill).buffers()))
            .contains("4321.5");
      }
      assertThat(json(compute(fields.formatted(9, 0), head + thief).buffers()))
          .as(thief)
          .contains("[0.0,0.0,0.0,0.0]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "zink"})
  void anEvaluationShaderFindsNothingOfAnEarlierOne(String driver) {
    driverOrSkip(driver);
    String plant =
        "void main() { vec4 s[24]; for (int i = 0; i < at; i++) s[i] = vec4(secret); c = s[at / 2]; }";

    for (String thief : THIEVES) {
      assertThat(evaluated(on(driver, 24, SECRET), plant)).containsOnly(SECRET);
      assertThat(evaluated(on(driver, 9, 0), thief)).as(thief).containsOnly(0);
    }
  }

  /** What the code leaves in {@code c}, as a tessellation evaluation shader. */
  private static float[] evaluated(String fields, String code) {
    String evaluation =
        "#version 450\nlayout(quads) in; uniform int at; uniform float secret; flat out vec4 c;\n"
            + code.replace("void main", "void run")
            + "\nvoid main() { run(); gl_Position = vec4(2.0 * gl_TessCoord.xy - 1.0, 0, 1); }";
    return floats(
        render(
            fields + ", 'clear': [1, 1, 1, 1], 'mesh': {'count': 1, 'patchVertices': 1}",
            TestJobs.vertex("void main() {}"),
            Shader.of(Stage.TESS_EVALUATION, evaluation),
            TestJobs.fragment("flat in vec4 c; out vec4 shown; void main() { shown = c; }")));
  }

  @Test
  void textThatIsNotRewrittenRunsOnAWorkerThatHasRunNothing() {
    driverOrSkip("softpipe");
    Shader thief = fragment(THIEVES.get(0));
    Shader unknown =
        Shader.of(
            Stage.FRAGMENT,
            "#version 330\n#extension GL_AMD_gpu_shader_half_float : enable\n"
                + "uniform int at; uniform float secret; out vec4 c; "
                + THIEVES.get(0));

    assertThat(afterPlanting("softpipe", ", 'verbatim': true", thief)).doesNotContain(SECRET);
    assertThat(afterPlanting("softpipe", "", unknown)).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "out float c; void main() { c = 0.0; }",
        "out vec4 c; void main() { c = vec4(0); if (int(gl_FragCoord.x) % 2 == 0) {"
            + " vec4 a[12]; a[at] = vec4(0); c = max(abs(dFdx(a[3])), abs(dFdx(a[7]))); } }",
        """
        #define JOIN(a, b) a##b
        out vec4 c;
        void main() {
          c = vec4(0);
        #if JOIN(G, L_ARB_shading_language_include)
          vec4 a[12]; a[at + 2] = vec4(0); c = a[at];
        #endif
        }"""
      })
  void noRegisterIsReadThroughAMissingChannelANeighbourOrCodeThatOnlyTheDriverSees(String code) {
    driverOrSkip("softpipe");
    Shader thief = Shader.of(Stage.FRAGMENT, "#version 330\nuniform int at;\n" + code);

    assertThat(afterPlanting("softpipe", "", thief)).doesNotContain(SECRET);
  }

  @Test
  void theDriversOwnMacrosSelectTheCodeThatIsRun() {
    MockDriver odd = MockDriver.altering("odd", "GL_ARB_texture_gather", "GL_MOCK_absent");
    String source =
        """
        #version 330
        out vec4 c;
        void main() {
        #ifdef %s
          c = vec4(1);
        #else
          c = vec4(2);
        #endif
        }""";
    String fields = "'driver': 'odd', 'format': 'rgba32f'";
    Shader lacked = Shader.of(Stage.FRAGMENT, source.formatted("GL_ARB_texture_gather"));
    Shader had = Shader.of(Stage.FRAGMENT, source.formatted("GL_ARB_texture_rectangle"));

    try (Engine engine = new Engine(MockDriver.config(odd));
        Playback playback = engine.newPlayback()) {
      assertThat(floats(engine.render(job(fields, had)))).containsOnly(1);
      assertThat(engine.render(job(fields, had)).timings().programCached()).isTrue();
      assertThat(floats(engine.render(job(fields, lacked)))).containsOnly(2);
      assertThat(playback.load(job(fields, lacked), false).errors()).isEmpty();
      assertThat(floats(playback.next(0, Map.of(), new FrameLoan()))).containsOnly(2);
    }
  }

  @Test
  void aDriversErrorInARewrittenShaderIsOnTheUsersLine() {
    MockDriver picky = MockDriver.altering("picky", "sqrt", "root");
    Shader shader =
        fragment(
            "#define N 8\n\nvoid main() {\n  float a[N];\n  c = vec4(a[at],\n sqrt(secret), 0, 1);\n}");

    try (Engine engine = new Engine(MockDriver.config(picky))) {
      assertThat(engine.render(job("'driver': 'picky'", shader)).errors().get(0).line())
          .isEqualTo(8);
    }
  }

  @Test
  void compileAndVerbatimGiveTheDriverTheUsersOwnText() {
    MockDriver picky = MockDriver.altering("picky", "/* own text */", "@");
    Shader shader = fragment("/* own text */ " + THIEVES.get(0));

    try (Engine engine = new Engine(MockDriver.config(picky))) {
      assertThat(engine.render(job("'driver': 'picky'", shader)).ok()).isTrue();
      assertThat(engine.compile(job("'driver': 'picky'", shader)).ok()).isFalse();
      assertThat(engine.render(job("'driver': 'picky', 'verbatim': true", shader)).ok()).isFalse();
    }
  }

  @Test
  void aLateExtensionLineRunsInTheWebGlDialectAsInABrowser() {
    String source =
        """
        precision mediump float;
        #extension GL_OES_standard_derivatives : enable
        void main() { gl_FragColor = vec4(dFdx(gl_FragCoord.x)); }
        """;

    assertThat(
            floats(
                render(
                    "'dialect': 'webgl', 'format': 'rgba32f'", Shader.of(Stage.FRAGMENT, source))))
        .containsOnly(1);
  }
}

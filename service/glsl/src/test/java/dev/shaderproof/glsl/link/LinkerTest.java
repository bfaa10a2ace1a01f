package dev.shaderproof.glsl.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.CheckResult;
import dev.shaderproof.glsl.Checks;
import dev.shaderproof.glsl.Diagnostic;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkerTest {
  private static final Map<Character, Stage> STAGES =
      Map.of(
          'V', Stage.VERTEX,
          'C', Stage.TESS_CONTROL,
          'E', Stage.TESS_EVALUATION,
          'G', Stage.GEOMETRY,
          'F', Stage.FRAGMENT,
          'K', Stage.COMPUTE);

  /**
   * Links shaders written as a stage's letter and its text, between bars. {@code {{...}}} is a
   * {@code main}, and a shader with a capital letter and no such part gets an empty one.
   */
  private static CheckResult link(String version, String program) {
    List<ShaderSource> shaders = new ArrayList<>();
    for (String shader : program.split(" *\\| *", -1)) {
      char letter = shader.charAt(0);
      Stage stage = STAGES.get(Character.toUpperCase(letter));
      String text = Checks.lines(shader.substring(1));
      if (Character.isUpperCase(letter) && !text.contains("{{")) {
        text += "{{}}";
      }
      String end = stage == Stage.VERTEX ? "gl_Position = vec4(0); }" : "}";
      text = text.replace("{{", "void main() {").replace("}}", end);
      shaders.add(ShaderSource.of(stage, "s" + shaders.size(), text));
    }
    return GlslChecker.check(
        shaders, CheckOptions.builder().defaultVersion(Version.parse(version)).build());
  }

  private static void assertCodes(String version, String program, String expected) {
    CheckResult result = link(version, program);

    assertThat(Checks.codes(result)).as("%s", result.diagnostics()).isEqualTo(expected);
    assertThat(result.linkFailed()).isEqualTo(!result.ok());
  }

  @ParameterizedTest(name = "{0} {1}: {2}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          330 => F in vec4 a; out vec4 o; {{ o = a; }} => ok
          330 => v int a; => missing-main
          330 => V | V => function-conflict
          330 => V void f(); {{ f(); }} => undefined-function
          330 => V void f(); {{ f(); }} | v void f() {} => ok
          330 => V int f(); {{ f(); }} | v void f() {} => function-conflict
          330 => V int f(); int a = f(); => undefined-function
          330 => V void f(); {{ if (false) f(); }} => nonportable-call
          330 => V void f(); void g() { f(); } | v void g(); void f() { g(); } => recursion
          400 => V subroutine void T(); subroutine uniform T u; {{ u(); }} => missing-subroutine
          400 => V subroutine void T(); subroutine uniform T u; subroutine(T) void f() { u(); } => recursion
          330 => V | F ¶#version 100¶ => version-mismatch
          330 => V | F ¶#version 120¶ => ok
          100 => V | v int a; => invalid-stage-set
          430 => V | K layout(local_size_x = 1) in; => invalid-stage-set
          400 => E layout(quads) in; | F => invalid-stage-set
          320 es => V | E layout(quads) in; | F => invalid-stage-set
          430 => K => missing-stage-layout
          330 => G layout(points) in; layout(points) out; => missing-stage-layout
          330 => G layout(points) in; layout(points) out; | g layout(max_vertices = 1) out; => ok
          430 => K layout(local_size_x = 2) in; | k layout(local_size_x = 2, local_size_y = 2) in; => stage-layout-mismatch
          330 => G layout(lines) in; layout(points, max_vertices = 1) out; | g in int a[3]; => vertex-array-mismatch
          400 => G layout(points) in; layout(line_strip, max_vertices = 2) out; {{ EmitStreamVertex(1); }} => invalid-stream
          130 => V {{ gl_ClipVertex = vec4(0); gl_ClipDistance[0] = 0.0; }} => conflicting-outputs
          300 es => F layout(location = 0) out lowp vec4 a; out lowp vec4 b; => missing-output-location
          310 es => V readonly buffer B { int a; }; | F buffer B { highp int a; }; => ok
          120 => v void main() {} => position-not-written
          120 => F {{ gl_FragColor = vec4(0); }} | f void f() { gl_FragData[0] = vec4(0); } => conflicting-outputs
          450 => V {{ gl_ClipDistance[5] = 0.0; }} | v void f() { gl_CullDistance[5] = 0.0; } => too-many-distances
          330 => F layout(origin_upper_left) in vec4 gl_FragCoord; | f vec4 f() { return gl_FragCoord; } => global-mismatch
          """)
  void aProgramNeedsItsStagesWhole(String version, String program, String expected) {
    assertCodes(version, program, expected);
  }

  @ParameterizedTest(name = "{0} {1}: {2}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          330 => V uniform int a; | F uniform float a; => global-mismatch
          330 => V int a; | F float a; => ok
          330 => V int a; | v float a; => global-mismatch
          330 => V uniform int a = 1; | F uniform int a; => ok
          330 => V uniform int a = 1; | F uniform int a = 2; => global-mismatch
          330 => V int a[]; {{ a[2] = 1; }} | v int a[3]; => ok
          330 => V int a[]; {{ a[3] = 1; }} | v int a[3]; => global-mismatch
          330 => V struct S { int a; }; uniform S s; | F struct S { int a; }; uniform S s; => ok
          330 => V struct S { int a; }; uniform S s; | F struct S { int b; }; uniform S s; => global-mismatch
          100 => V uniform int a; | F uniform int a; => ok
          100 => V uniform int a; {{ a; }} | F uniform int a; {{ a; }} => global-mismatch
          300 es => V uniform int a; | F uniform int a; => global-mismatch
          430 => V layout(binding = 1) uniform sampler2D s; | F layout(binding = 2) uniform sampler2D s; => global-mismatch
          430 => V layout(location = 0) uniform int a[2]; | F layout(location = 1) uniform int b; => location-overlap
          430 => V layout(location = 0) uniform mat4 a; | F layout(location = 1) uniform int b; => ok
          330 => V uniform B { int a; } i; | F uniform B { int a; } j; => ok
          330 => V uniform B { int a; } i; | F uniform B { int a; }; => block-mismatch
          330 => V uniform B { int a; }; | F layout(std140) uniform B { int a; }; => block-mismatch
          330 => V uniform B { mat2 a; }; | F layout(row_major) uniform B { mat2 a; }; => block-mismatch
          330 => V uniform B { int a; }; | F layout(row_major) uniform B { int a; }; => ok
          330 => V uniform B { int a; }; | F uniform int a; => global-mismatch
          440 => V layout(std140) uniform B { int a; }; | F layout(std140) uniform B { layout(offset = 8) int a; }; => block-mismatch
          """)
  void sharedGlobalsMustAgree(String version, String program, String expected) {
    assertCodes(version, program, expected);
  }

  @ParameterizedTest(name = "{0} {1}: {2}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          330 => V | F in vec2 a; => ok
          330 => V | F in vec2 a; {{ a; }} => unmatched-input
          330 => V | F in vec2 a; vec2 f() { return a; } => nonportable-input
          420 => V | F in vec2 a; vec2 f() { return a; } => unmatched-input
          330 => V out vec3 a; | F in vec2 a; => varying-mismatch
          330 => V out vec2 a; | F in vec2 a; {{ vec2 b = a; }} => unwritten-varying
          120 => V varying vec2 a; | F varying vec2 a; {{ vec2 b = a; }} => unwritten-input
          330 => V flat out vec2 a; | F in vec2 a; => varying-mismatch
          440 => V flat out vec2 a; | F in vec2 a; => ok
          330 => V centroid out vec2 a; | F in vec2 a; => nonportable-varying
          330 => V invariant out vec2 a; | F in vec2 a; => varying-mismatch
          420 => V invariant out vec2 a; | F in vec2 a; => ok
          100 => V | F invariant gl_FragCoord; => varying-mismatch
          130 => V {{ gl_FrontColor = vec4(0); }} | F flat in vec4 gl_Color; {{ gl_Color; }} => varying-mismatch
          410 => V layout(location = 1) out float a; {{ a = 0.0; }} | F layout(location = 1) in float b; {{ b; }} => ok
          410 => V layout(location = 1) out float a; | F layout(location = 2) in float a; {{ a; }} => varying-mismatch
          410 => V layout(location = 0) out mat2 a; layout(location = 1) out float b; => location-overlap
          440 => V layout(location = 0) out vec3 a; layout(location = 0, component = 3) out float b; => ok
          440 => V layout(location = 0) out vec3 a; layout(location = 0, component = 3) out int b; => location-overlap
          330 => V layout(location = 0) in vec2 a; layout(location = 0) in vec2 b; => ok
          330 => F layout(location = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b; => ok
          400 => V out int a; | E layout(quads) in; in int a[]; => ok
          400 => V | C layout(vertices = 1) out; patch out int a; | E layout(quads) in; in int a[]; => varying-mismatch
          330 => V out B { vec2 a; } i; | F in B { vec2 a; } j; => ok
          330 => V out B { vec2 a; } i; | F in B { vec2 b; } i; => varying-mismatch
          330 => V out B { vec2 a; } i[2]; | F in B { vec2 a; } i; => varying-mismatch
          330 => V out B { vec2 a; } i; | F in D { vec2 a; } i; {{ i.a; }} => unmatched-input
          400 => V out gl_PerVertex { vec4 gl_Position; }; | E layout(quads) in; {{ gl_in[0].gl_Position; }} => varying-mismatch
          """)
  void inputsMustMatchTheOutputsBeforeThem(String version, String program, String expected) {
    assertCodes(version, program, expected);
  }

  @Test
  void aConflictShowsBothPlaces() {
    Diagnostic error = Checks.only(link("330", "V ¶out vec3 uv; | F ¶¶in vec2 uv;"));

    assertThat(error)
        .hasToString(
            "s1:3:9: error: input 'uv' has type 'vec2' here, but 'vec3' in the vertex stage"
                + " [varying-mismatch]");
    assertThat(error.notes().get(0).place()).isEqualTo(new Place("s0", 2, 10, 2, 12));
  }

  @Test
  void recursionIsSpeltOutEvenWithoutLinking() {
    CheckResult result = Checks.check("void a(); void b() { a(); } void a() { b(); }");

    assertThat(Checks.only(result).message()).endsWith("'a' calls 'b', which calls 'a'");
  }
}

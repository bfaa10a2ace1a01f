package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.check;
import static dev.shaderproof.engine.TestJobs.faults;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.pixel;
import static dev.shaderproof.engine.TestJobs.render;
import static dev.shaderproof.engine.TestJobs.shader;
import static dev.shaderproof.engine.TestJobs.vertex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.Stage;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
  private static final Shader COLORED = fragment("in vec4 v; out vec4 c; void main() { c = v; }");
  private static final Shader PASSING =
      vertex("in vec4 p; in vec4 tint; out vec4 v; void main() { gl_Position = p; v = tint; }");

  /** A triangle that covers the frame, at a depth. */
  private static String cover(double z) {
    return "[-1, -1, %s], [3, -1, %s], [-1, 3, %s]".formatted(z, z, z);
  }

  private static String redThenBlue(String state) {
    return "'mesh': {'attributes': {'p': [%s, %s], 'tint': [%s, %s]}}, 'state': {%s}"
        .formatted(
            cover(0),
            cover(0.5),
            String.join(",", Collections.nCopies(3, "[1, 0, 0, 1]")),
            String.join(",", Collections.nCopies(3, "[0, 0, 1, 0.2]")),
            state);
  }

  @Test
  void aVertexShaderWithNoMeshGetsTheQuadInItsPositionInput() {
    Shader shader =
        vertex(
            "in vec2 a_uv; in vec2 corner; out vec4 v; void main() { gl_Position = vec4(corner, 0, 1); v = a_uv.xyxy; }");

    assertThat(pixel(render("", shader, COLORED), 0, 3)).containsExactly(32, 223, 32, 223);
  }

  @Test
  void aLoneFragmentShaderDrawsAMeshWhateverItsPositionsAreCalled() {
    Answer answer =
        render(
            "'mesh': {'attributes': {'xy': [[-1, -1], [1, -1], [-1, 1]]}}",
            fragment("in vec2 uv; out vec4 c; void main() { c = vec4(uv, 0, 1); }"));

    assertThat(pixel(answer, 1, 0)).containsExactly(96, 32, 0, 255);
    assertThat(pixel(answer, 3, 3)).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"100,varying,gl_FragColor", "300 es,out vec4 c; in,c", "330,out vec4 c; in,c"})
  void theDefaultQuadFeedsALoneFragmentShaderAsTheQuadShapeDoes(
      String version, String in, String out) {
    String source =
        """
        #version %s
        precision highp float;
        %s vec3 position, normal, color, uv;
        void main() { %s = vec4(position.x, normal.z * 0.6, color.g * 0.2, uv.y + uv.z); }
        """
            .formatted(version, in, out);

    for (String mesh : List.of("", "'mesh': {'shape': 'quad'}")) {
      assertThat(pixel(render(mesh, fragment(source)), 3, 0)).containsExactly(191, 153, 51, 32);
    }
  }

  @Test
  void depthTestBlendingAndCullingApply() {
    assertThat(pixel(render(redThenBlue(""), PASSING, COLORED), 1, 1))
        .containsExactly(0, 0, 255, 51);
    assertThat(pixel(render(redThenBlue("'depthTest': 'less'"), PASSING, COLORED), 1, 1))
        .containsExactly(255, 0, 0, 255);
    assertThat(pixel(render(redThenBlue("'blend': {}"), PASSING, COLORED), 1, 1))
        .startsWith(204, 0, 51);
    assertThat(pixel(render(redThenBlue("'cull': 'front'"), PASSING, COLORED), 1, 1))
        .containsOnly(0);
  }

  @Test
  void indicesInstancesAndIntegerAndMatrixAttributesAreFed() {
    Answer answer =
        render(
            """
            'width': 2, 'height': 1,
            'mesh': {
              'attributes': {'p': [[9, 9], [0, -1], [1, -1], [0, 1], [1, 1]]},
              'indices': [0, 1, 2, 3, 3, 2, 4], 'first': 1,
              'instanceAttributes': {'id': [16777217, 16777219], 'm': [[1, 0, -1, 0], [[1, 0], [0, 0]]]}}
            """,
            vertex(
                """
                in vec2 p; in int id; in mat2 m; out vec4 v;
                void main() { gl_Position = vec4(p.x + m[1].x, p.y, 0, 1); v = vec4(id & 3) / 255.0; }
                """),
            COLORED);

    assertThat(pixel(answer, 0, 0)).containsOnly(1);
    assertThat(pixel(answer, 1, 0)).containsOnly(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cube", "sphere"})
  void aBuiltInSolidFacesOutwardsAndHidesItsOwnBack(String shape) {
    Shader shader =
        vertex(
            """
            in vec3 aPosition, aNormal; in vec2 aTexCoord; out vec4 v;
            void main() { gl_Position = vec4(aPosition * vec3(0.5, 0.5, -0.5), 1); v = vec4(aTexCoord, aNormal.z, 1); }
            """);
    String fields = "'width': 9, 'height': 9, 'mesh': {'shape': '" + shape + "'}";

    for (String state : List.of("", ", 'state': {'cull': 'back', 'depthTest': 'always'}")) {
      Answer answer = render(fields + state, shader, COLORED);
      assertThat(pixel(answer, 4, 4)[0]).isBetween(127, 128);
      assertThat(pixel(answer, 4, 4)[2]).isEqualTo(255);
      assertThat(pixel(answer, 5, 5)[0]).isGreaterThan(140);
      assertThat(pixel(answer, 5, 5)[1]).isGreaterThan(140);
      assertThat(pixel(answer, 0, 0)).containsOnly(0);
    }
  }

  @Test
  void geometryAndTessellationStagesRun() {
    String evaluation =
        """
        #version 450
        layout(quads, point_mode) in;
        void main() { gl_Position = vec4(gl_TessCoord.xy * 1.6 - 0.8, 0, 1); }
        """;
    String geometry =
        """
        #version 450
        layout(points) in; layout(points, max_vertices = 1) out; out vec4 v;
        void main() { gl_Position = gl_in[0].gl_Position; gl_PointSize = 1.0; v = vec4(1); EmitVertex(); }
        """;

    Answer answer =
        render(
            "'width': 5, 'height': 5, 'mesh': {'count': 1, 'patchVertices': 1},"
                + "'state': {'patchOuterLevels': [2, 2, 2, 2], 'patchInnerLevels': [2, 2]}",
            vertex("void main() {}"),
            shader(Stage.TESS_EVALUATION, evaluation),
            shader(Stage.GEOMETRY, geometry),
            COLORED);

    assertThat(IntStream.range(0, 5).map(x -> pixel(answer, x, 2)[0]))
        .containsExactly(255, 0, 255, 0, 255);
  }

  @Test
  void legacyShadersGetTheirAttributesMatricesAndClipPlanes() {
    Answer answer =
        render(
            """
            'mesh': {'primitive': 'quads', 'attributes': {
              'gl_Vertex': [[0, 0], [1, 0], [1, 1], [0, 1]],
              'gl_Color': [[1, 0, 0], [1, 0, 0], [1, 0, 0], [1, 0, 0]],
              'gl_Normal': [[0, 0.2, 0], [0, 0.2, 0], [0, 0.2, 0], [0, 0.2, 0]],
              'gl_MultiTexCoord1': [[0.4], [0.4], [0.4], [0.4]]}},
            'legacy': {
              'modelView': [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [-0.5, -0.5, 0, 1]],
              'projection': [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
              'clipPlanes': [[-1, 0, 0, 0]]}
            """,
            vertex(
                """
                #version 110
                void main() {
                  gl_Position = ftransform();
                  gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
                  gl_FrontColor = gl_Color + vec4(gl_Normal.xy, gl_MultiTexCoord1.x, 0);
                }
                """));

    assertThat(pixel(answer, 0, 0)).containsExactly(255, 51, 102, 255);
    assertThat(pixel(answer, 3, 0)).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'attributes': {'p': [[0], [0]], 'tint': [[0]]} | invalid-mesh /mesh/attributes/tint
          'attributes': {'p': [[0]], 'tint': [[0]]}, 'indices': [0, 1] | invalid-mesh /mesh/indices/1
          'attributes': {'p': [[0]], 'tint': [[0]]}, 'count': 2 | invalid-mesh /mesh/count
          'attributes': {'p': [[0, 0], [0]], 'tint': [[0], [0]]} | value-mismatch /mesh/attributes/p/1
          'shape': 'quad', 'instanceAttributes': {'tint': [[0]]}, 'instances': 2 | invalid-mesh /mesh/instances
          'shape': 'quad', 'primitive': 'patches' | invalid-mesh /mesh/primitive
          'attributes': {'p': [[0]], 'tint': [[0]], 'tnit': [[0]]} | unknown-attribute /mesh/attributes/tnit
          'attributes': {'p': [[0]]} | missing-attribute /mesh
          'attributes': {'p': [0, 1], 'tint': [[0], [0]]} | missing-attribute /mesh/attributes/p
          """)
  void aMeshThatDoesNotFitIsReportedWithAPointer(String mesh, String fault) {
    assertThat(faults(check("'mesh': {" + mesh + "}", PASSING, COLORED))).containsExactly(fault);
  }
}

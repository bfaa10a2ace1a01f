package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.check;
import static dev.shaderproof.engine.TestJobs.faults;
import static dev.shaderproof.engine.TestJobs.floats;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.pixel;
import static dev.shaderproof.engine.TestJobs.png;
import static dev.shaderproof.engine.TestJobs.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Shader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  private static Shader sampling(String type, String lookup) {
    return fragment(
        "uniform " + type + " t; out vec4 c; void main() { c = vec4(" + lookup + "); }");
  }

  private static float[] sampled(String type, String lookup, String texture) {
    return floats(
        render(
            "'format': 'rgba32f', 'textures': {'t': {" + texture + "}}", sampling(type, lookup)));
  }

  @Test
  void aPictureIsUprightUnlessItsRowsAreSaidToRunFromTheBottom() {
    String picture = "'image': '" + png(1, RED, BLUE) + "'";
    String top = "texture(t, vec2(0.5, 0.75))";

    assertThat(sampled("sampler2D", top, picture)).containsExactly(1, 0, 0, 1);
    assertThat(sampled("sampler2D", top, picture + ", 'rowOrder': 'bottom-up'"))
        .containsExactly(0, 0, 1, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sampler1D | texture(t, 0.5) | 'width': 2, 'format': 'r32f', 'values': [2, 4] | 3
          sampler1D | texture(t, 0.6) | 'width': 2, 'format': 'r32f', 'values': [2, 4], 'filter': 'nearest' | 4
          sampler1D | texture(t, 1.25) | 'width': 2, 'format': 'r32f', 'values': [2, 4] | 2
          sampler1D | texture(t, 1.25) | 'width': 2, 'format': 'r32f', 'values': [2, 4], 'wrap': 'clamp-to-edge' | 4
          sampler1D | texture(t, 2.0) | 'width': 1, 'format': 'r32f', 'values': [2], 'wrap': 'clamp-to-border', 'borderColor': [1, 0, 0, 0] | 1
          sampler1D | textureLod(t, 0.1, 1.0) | 'width': 2, 'format': 'r32f', 'values': [2, 4], 'mipmaps': true | 3
          sampler1D | textureLod(t, 0.1, 1.0) | 'width': 2, 'format': 'r8', 'data': 'AAA=', 'mipLevels': ['/w=='] | 1
          sampler1D | texelFetch(t, 0, 0) | 'width': 1, 'format': 'r16f', 'values': [-0.1] | -0.0999755859375
          sampler1DArray | texelFetch(t, ivec2(0, 1), 0) | 'width': 1, 'depth': 2, 'format': 'r32f', 'values': [2, 4] | 4
          sampler2DArray | texture(t, vec3(0, 0, 1)) | 'width': 1, 'height': 1, 'depth': 2, 'format': 'r32f', 'values': [2, 4] | 4
          sampler3D | texture(t, vec3(0.5)) | 'width': 1, 'height': 1, 'depth': 2, 'format': 'r32f', 'values': [2, 4] | 3
          samplerCube | texture(t, vec3(0, -1, 0)) | 'width': 1, 'height': 1, 'format': 'r32f', 'values': [0, 1, 2, 3, 4, 5], 'filter': 'nearest' | 3
          sampler2DRect | texelFetch(t, ivec2(0, 1)) | 'width': 1, 'height': 2, 'format': 'r32f', 'values': [2, 4] | 4
          samplerBuffer | texelFetch(t, 1) | 'width': 2, 'format': 'r32f', 'values': [2, 4] | 4
          isampler2D | texture(t, vec2(0)) | 'width': 1, 'height': 1, 'values': [-5, 0, 0, 0] | -5
          sampler2DShadow | texture(t, vec3(0, 0, 0.4)) | 'width': 1, 'height': 1, 'values': [0.5] | 1
          sampler2DShadow | texture(t, vec3(0, 0, 0.4)) | 'width': 1, 'height': 1, 'values': [0.5], 'compare': 'greater' | 0
          sampler2D | texelFetch(t, ivec2(31, 31), 0) | 'pattern': 'checker' | 1
          sampler2D | texelFetch(t, ivec2(32, 31), 0) | 'pattern': 'checker' | 0
          """)
  void eachKindAndSettingSamplesAsGlSays(String type, String lookup, String texture, float red) {
    assertThat(sampled(type, lookup, texture)[0]).isEqualTo(red);
  }

  @Test
  void noiseIsEvenAndTheSameOnEveryRun() {
    String fields = "'textures': {'t': {'pattern': 'noise'}}";
    Shader texels = sampling("sampler2D", "texelFetch(t, ivec2(gl_FragCoord.xy), 0)");

    assertThat(render(fields, texels).framebuffers().get(0).data())
        .isEqualTo(render(fields, texels).framebuffers().get(0).data());
    assertThat(
            sampled(
                "sampler2D", "textureLod(t, vec2(0), 8.0)", "'pattern': 'noise', 'mipmaps': true"))
        .containsExactly(new float[] {0.5f, 0.5f, 0.5f, 0.5f}, within(0.03f));
  }

  @Test
  void samplersInArraysAndStructsAreNamedByPathAndOneLeftOutGetsAWarning() {
    Answer answer =
        render(
            "'textures': {'s.maps[1]': {'image': '%s'}, 'layers': {'images': ['%s', '%s']}}"
                .formatted(png(1, RED), png(1, RED), png(1, BLUE)),
            fragment(
                """
                struct S { sampler2D maps[2]; }; uniform S s; uniform sampler2DArray layers; out vec4 c;
                void main() {
                  c = texture(s.maps[0], vec2(0)) + texture(s.maps[1], vec2(0)) + texture(layers, vec3(1));
                }
                """));

    assertThat(pixel(answer, 0, 0)).containsExactly(255, 0, 255, 255);
    assertThat(faults(answer)).containsExactly("missing-texture /textures/s.maps[0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sampler2D | 'kind': 'cube', 'pattern': 'noise' | texture-mismatch /textures/t/kind
          sampler2D | 'format': 'r32i', 'pattern': 'noise' | texture-mismatch /textures/t/format
          samplerCube | 'width': 2, 'height': 1 | texture-mismatch /textures/t
          float | 'pattern': 'noise' | texture-mismatch /textures/t
          sampler2D | 'width': 2, 'height': 2, 'data': 'AAAA' | invalid-texture /textures/t/data
          sampler2D | 'values': [1, 2, 3, 4] | invalid-texture /textures/t
          sampler2D | 'width': 1, 'height': 1, 'values': [1, 256, 3, 4] | value-out-of-range /textures/t/values/1
          sampler2D | 'width': 1, 'height': 1, 'mipLevels': ['AAAAAA=='] | invalid-texture /textures/t/mipLevels/0
          usampler2D | 'pattern': 'noise', 'filter': 'linear' | invalid-texture /textures/t
          sampler2D | 'image': 'bm90IGEgcGljdHVyZQ==' | invalid-image /textures/t/image
          sampler2D | 'pass': 'A' | unknown-pass /textures/t/pass
          """)
  void aTextureThatDoesNotFitIsAnInputsErrorWithAPointer(
      String type, String texture, String fault) {
    Answer answer = check("'textures': {'t': {" + texture + "}}", sampling(type, "0"));

    assertThat(answer.failedAt()).isEqualTo(Phase.INPUTS);
    assertThat(faults(answer)).containsExactly(fault);
  }
}

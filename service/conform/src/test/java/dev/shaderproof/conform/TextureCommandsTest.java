package dev.shaderproof.conform;

import static dev.shaderproof.conform.Lab.assertPassesUnlessSpoiled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureCommandsTest {
  @Test
  void aShadowTextureIsFixedPointSoTheReferenceIsClamped() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform sampler2DArrayShadow s;
        uniform float depth;
        void main() { gl_FragColor = vec4(texture(s, vec4(1, 0, 1, depth))); }
        [test]
        texture shadow2DArray 0 (8, 8, 2)
        texparameter 2DArray compare_func equal
        uniform float depth 7
        draw rect -1 -1 2 2
        probe all rgba 1 1 1 1
        """,
        "depth 7",
        "depth 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1D      | 1D      | (8)    | vec3(0.99, 0, depth)
          1DArray | 1DArray | (8, 2) | vec3(0.99, 1, depth)
          2DRect  | Rect    | (8, 8) | vec3(7.5, 3, depth)
          """)
  void aShadowRampEndsAtFullDepth(String sampler, String target, String size, String at) {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.40
        [vertex shader passthrough]
        [fragment shader]
        uniform sampler%sShadow s;
        uniform float depth;
        out vec4 color;
        void main() { color = vec4(texture(s, %s)); }
        [test]
        texture shadow%s 0 %s
        texparameter %s compare_func equal
        uniform float depth 1
        draw rect -1 -1 2 2
        probe all rgba 1 1 1 1
        """
            .formatted(sampler, at, target, size, target),
        "depth 1",
        "depth 0.5");
  }

  @Test
  void levelsAndSwizzlesChangeWhatIsSampled() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform sampler2D s;
        void main() { gl_FragColor = textureLod(s, vec2(0), 0.0); }
        [test]
        texture miptree 0
        texparameter 2D base_level 1
        texparameter 2D swizzle_r green
        draw rect -1 -1 2 2
        probe all rgb 1 1 0
        texparameter 2D lod_bias 2
        texparameter 2D max_level 2
        draw rect -1 -1 2 2
        probe all rgb 0 0 1
        """,
        "max_level 2",
        "max_level 3");
  }

  @Test
  void whatIsDrawnIntoATextureCanBeProbedAndSampled() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform sampler2D s;
        void main() { gl_FragColor = texelFetch(s, ivec2(0), 0).gbra; }
        [test]
        texture rgbw 0 (4, 4)
        texture rgbw 1 (4, 4)
        fb tex 2d 1
        draw rect -1 -1 2 2
        probe all rgb 0 0 1
        fb draw winsys
        uniform int s 1
        draw rect -1 -1 2 2
        probe all rgb 0 0 1
        fb read winsys
        probe all rgb 0 1 0
        """,
        "int s 1",
        "int s 0");
  }

  @Test
  void oneLayerOfAnArrayIsClearedAlone() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        void main() { gl_FragColor = vec4(1); }
        [test]
        texture rgbw 2DArray 0 (4, 4, 3)
        fb tex slice 2DArray 0 0 1
        clear color 1 1 0 1
        clear
        probe all rgb 1 1 0
        fb tex slice 2DArray 0 0 2
        probe all rgb 0 0 1
        """,
        "slice 2DArray 0 0 1",
        "layered 0");
  }

  @Test
  void squaresOfFourColoursRepeat() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform sampler2D s;
        void main() { gl_FragColor = texelFetch(s, ivec2(2, 3), 0); }
        [test]
        texture quads 0 0 (4, 4) (1, 1) (1, 0, 0, 1) (0, 1, 0, 1) (0, 0, 1, 1) (1, 1, 1, 1)
        draw rect -1 -1 2 2
        probe all rgb 0 0 1
        """,
        "(1, 1) (",
        "(2, 2) (");
  }

  @Test
  void orthoSpansTheTextureWhileTheViewportStaysTheWindows() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.10
        SIZE 16 16
        [fragment shader]
        void main() { gl_FragColor = vec4(1, 1, 0, 1); }
        [test]
        texture rgbw 0 (8, 8)
        fb tex 2d 0
        ortho
        draw rect 0 0 4 4
        probe all rgb 1 1 0
        """,
        "0 0 4 4",
        "0 0 3 3");
  }

  @Test
  void anIntegerTextureHoldsItsCoordinates() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform isampler2D s;
        void main() { gl_FragColor = vec4(equal(texelFetch(s, ivec2(1, 2), 0), ivec4(1, 2, -3, 4))); }
        [test]
        texture integer 0 (4, 4) (-3, 4) GL_RGBA32I
        draw rect -1 -1 2 2
        probe all rgba 1 1 1 1
        """,
        "(-3, 4) GL",
        "(3, 4) GL");
  }

  @Test
  void anIntegerTextureOfOneChannelCountsItsTexels() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform isampler2D s;
        void main() { gl_FragColor = vec4(equal(texelFetch(s, ivec2(1, 2), 0), ivec4(-1, 0, 0, 1))); }
        [test]
        texture integer 0 (4, 4) (-3, 4) GL_R32I
        draw rect -1 -1 2 2
        probe all rgba 1 1 1 1
        """,
        "(-3, 4) GL",
        "(3, 4) GL");
  }

  @Test
  void aShadowCubeHasTheRampOnEveryFace() {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 1.30
        [vertex shader passthrough]
        [fragment shader]
        uniform samplerCubeShadow s;
        void main() { gl_FragColor = vec4(texture(s, vec4(-0.9, 0, 1, 0.5))); }
        [test]
        texture shadowCube 0 (8)
        draw rect -1 -1 2 2
        probe all rgba 1 1 1 1
        """,
        "-0.9",
        "0.9");
  }
}

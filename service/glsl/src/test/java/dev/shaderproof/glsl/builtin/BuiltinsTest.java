package dev.shaderproof.glsl.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.constant.Folder;
import dev.shaderproof.glsl.language.Behavior;
import dev.shaderproof.glsl.language.Extension;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.type.Conversions;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.Overloads;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltinsTest {
  private static Language language(Stage stage, String version) {
    return Language.of(stage, Version.parse(version));
  }

  /** Languages that between them have every built-in. */
  private static List<Language> everything() {
    List<Language> languages = new ArrayList<>();
    for (String version : List.of("120", "460 compatibility", "100", "320 es")) {
      for (Stage stage : Stage.values()) {
        languages.add(language(stage, version).withAll(Behavior.WARN));
      }
    }
    return languages;
  }

  @Test
  void everyRowOfEveryTableParses() {
    for (Language language : everything()) {
      for (String name : Builtins.names(language)) {
        boolean found =
            !Builtins.functions(name).isEmpty()
                || Builtins.variable(name, language, ResourceLimits.DEFAULT) != null
                || Builtins.type(name, language) != null
                || (language.stage() == Stage.TESS_CONTROL
                    && Builtins.whyUnavailable(name, language).contains("gl_out"));
        assertThat(found).as(name).isTrue();
      }
    }
  }

  @Test
  void everyOverloadThatMayBeConstantFoldsToItsReturnType() {
    int folded = 0;
    for (String name : Builtins.names(language(Stage.FRAGMENT, "460").withAll(Behavior.WARN))) {
      for (BuiltinFunction function : Builtins.functions(name)) {
        if (function.isConstant()) {
          List<Constant> zeros = new ArrayList<>();
          for (int i = 0; i < function.parameterCount(); i++) {
            zeros.add(Folder.zero((NumericType) function.parameterType(i)));
          }
          assertThat(function.fold(zeros))
              .as(function.prototype())
              .extracting(Constant::type)
              .isSameAs(function.returnType());
          folded++;
        }
      }
    }
    assertThat(folded).isGreaterThan(800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100 | float smoothstep(float, float, float)
          120 | mat3x2 outerProduct(vec2, vec3)
          120 | mat4x2 transpose(mat2x4)
          400 | dvec3 frexp(dvec3, out ivec3)
          300 es | uvec4 texture(usampler2DArray, vec3, float)
          300 es | float textureGrad(samplerCubeShadow, vec4, vec3, vec3)
          130 | float texture(sampler1DShadow, vec3)
          400 | ivec3 textureSize(samplerCubeArrayShadow, int)
          430 | void imageStore(iimageCubeArray, ivec3, ivec4)
          430 | ivec2 imageSize(imageCube)
          400 | vec4 textureGatherOffsets(sampler2DRect, vec2, ivec2[4], int)
          """)
  void aFamilyExpandsToEachOverloadOnce(String version, String prototype) {
    String name = prototype.substring(prototype.indexOf(' ') + 1, prototype.indexOf('('));
    assertThat(Builtins.functions(name, language(Stage.FRAGMENT, version)))
        .extracting(BuiltinFunction::prototype)
        .containsOnlyOnce(prototype);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dFdx | FRAGMENT | 100 | needs #version 300 es or GL_OES_standard_derivatives
          dFdx | VERTEX | 330 | only fragment shaders have it
          inverse | VERTEX | 120 | needs #version 140
          barrier | FRAGMENT | 450 | only tessellation control and compute shaders have it
          texture2D | FRAGMENT | 300 es | removed in GLSL ES 3.00; call texture() instead
          noise1 | FRAGMENT | 300 es | only desktop GLSL has it
          gl_FragDepth | FRAGMENT | 100 | needs #version 300 es
          gl_FragCoord | VERTEX | 450 | only fragment shaders have it
          gl_InstanceID | VERTEX | 130 | needs #version 140 or GL_EXT_gpu_shader4 or GL_ARB_draw_instanced
          gl_Position | TESS_CONTROL | 400 | a tessellation control shader writes gl_out[gl_InvocationID].gl_Position
          sin | VERTEX | 100 |
          sine | VERTEX | 100 |
          """)
  void aMissingBuiltInSaysWhatWouldAllowIt(String name, Stage stage, String version, String hint) {
    assertThat(Builtins.whyUnavailable(name, language(stage, version))).isEqualTo(hint);
  }

  @Test
  void aMissingOverloadSaysWhatWouldAllowIt() {
    assertThat(Builtins.whyUnavailable("abs", List.of(Types.INT), language(Stage.VERTEX, "100")))
        .isEqualTo("needs #version 300 es");
    List<Type> biased = List.of(Types.byKeyword("sampler2D"), Types.VEC2, Types.FLOAT);
    assertThat(Builtins.whyUnavailable("texture", biased, language(Stage.VERTEX, "330")))
        .isEqualTo("only fragment shaders have it");
  }

  @ParameterizedTest
  @CsvSource({"310 es, CONSTANT", "320 es, NONE"})
  void aGatherOffsetMustBeConstantUntilAVersionFreesIt(String version, Constraint constraint) {
    List<Type> arguments = List.of(Types.byKeyword("sampler2D"), Types.VEC2, Types.IVEC2);
    var overloads = Builtins.functions("textureGatherOffset", language(Stage.VERTEX, version));
    BuiltinFunction match = Overloads.resolve(overloads, arguments, Conversions.NONE).match();
    assertThat(match.parameter(2).constraint()).isEqualTo(constraint);
  }

  @Test
  void aDriversLimitsSetTheConstantsAndTheArraysTheySize() {
    ResourceLimits limits =
        ResourceLimits.DEFAULT.with(
            Map.of("GL_MAX_DRAW_BUFFERS", 2, "maxComputeWorkGroupSizeZ", 64, "other", 1));
    assertThat(Builtins.variable("gl_FragData", language(Stage.FRAGMENT, "110"), limits).type())
        .hasToString("vec4[2]");
    Language compute = language(Stage.COMPUTE, "430");
    assertThat(Builtins.variable("gl_MaxComputeWorkGroupSize", compute, limits).value())
        .hasToString("ivec3(1024, 1024, 64)");
  }

  @Test
  void theMembersOfGlPerVertexFollowTheVersionAndExtensions() {
    Language es = language(Stage.GEOMETRY, "320 es");
    assertThat(members(es)).containsExactly("gl_Position");
    assertThat(members(es.with(Extension.EXT_GEOMETRY_POINT_SIZE, Behavior.ENABLE)))
        .containsExactly("gl_Position", "gl_PointSize");
    assertThat(members(language(Stage.GEOMETRY, "150 compatibility"))).contains("gl_TexCoord");
  }

  private static List<String> members(Language language) {
    Type input = Builtins.variable("gl_in", language, ResourceLimits.DEFAULT).type();
    return ((StructType) input.withoutArrays())
        .fields().stream().map(StructType.Field::name).toList();
  }
}

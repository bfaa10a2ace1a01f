package dev.shaderproof.glsl.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.EvalResult;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldingTest {
  private static Constant fold(String declarations, String expression) {
    String prelude = "#extension GL_ARB_gpu_shader_int64 : enable\n" + declarations;
    EvalResult result = GlslChecker.eval(expression, prelude, Version.LATEST, CheckOptions.DEFAULT);
    assertThat(result.value()).as("%s", result.diagnostics()).isNotNull();
    return result.value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2147483647 + 1 => -2147483648
          65536 * 65537 => 65536
          3u - 4u => 4294967295u
          -9 / 2 => -4
          (-2147483647 - 1) / -1 => -2147483648
          4294967295u / 2u => 2147483647u
          4294967295u % 10u => 5u
          -16 >> 2u => -4
          0x80000000u >> 31 => 1u
          ivec2(1, 3) << 31 => ivec2(-2147483648, -2147483648)
          ~5u => 4294967290u
          -1 < 1u => false
          0ul - 1ul => 18446744073709551615ul
          0ul - 1ul > 1ul => true
          1l << 40 => 1099511627776l
          true ^^ true => false
          """)
  void integersWrapAroundInTheirOwnWidth(String expression, String value) {
    assertThat(fold("", expression)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          0.1 + 0.2 == 0.3 => true
          0.1lf + 0.2lf == 0.3lf => false
          33554432.0 + 1.0 - 33554432.0 => 0.0
          double(0.1) => 0.10000000149011612lf
          float(16777217) == 16777216.0 => true
          float(0ul - 1ul) == exp2(64.0) => true
          0.0 == -0.0 => true
          1.0 / -0.0 => -Infinity
          vec2(0.0 / 0.0) == vec2(0.0 / 0.0) => false
          dot(vec3(16777216.0, 1.0, 1.0), vec3(1.0)) - 16777216.0 => 0.0
          uint(3e9) => 3000000000u
          """)
  void floatsRoundAtEachStep(String expression, String value) {
    assertThat(fold("", expression)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          mat3x2(7) => mat3x2(7.0, 0.0, 0.0, 7.0, 0.0, 0.0)
          mat3x2(mat2x3(1, 2, 3, 4, 5, 6)) => mat3x2(1.0, 2.0, 4.0, 5.0, 0.0, 0.0)
          mat3(mat2(9))[2] => vec3(0.0, 0.0, 1.0)
          ivec3(mat2(1.9, -2.9, 3, 4)) => ivec3(1, -2, 3)
          uvec3(true, vec4(8, 7, 6, 5).wzy) => uvec3(1u, 5u, 6u)
          mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10) => vec3(41.0, 52.0, 63.0)
          vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, 6) => vec2(321.0, 654.0)
          mat3x2(1, 2, 3, 4, 5, 6) * mat2x3(1, 0, 0, 0, 1, 1) => mat2(1.0, 2.0, 8.0, 10.0)
          mat2(2, 4, 6, 8) / mat2(2, 2, 3, 1) => mat2(1.0, 2.0, 2.0, 8.0)
          float[](1, 2u) => float[2](1.0, 2.0)
          """)
  void constructorsAndProductsFollowColumnOrder(String expression, String value) {
    assertThat(fold("", expression)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          roundEven(vec3(0.5, 1.5, -2.5)) => vec3(0.0, 2.0, -2.0)
          mod(vec2(-7, 7), 3.0) => vec2(2.0, 1.0)
          clamp(uvec2(0u, 4000000000u), 1u, 9u) => uvec2(1u, 9u)
          mix(ivec2(1, 2), ivec2(3, 4), bvec2(false, true)) => ivec2(1, 4)
          step(2.0, vec2(1, 2)) => vec2(0.0, 1.0)
          smoothstep(0.0, 4.0, 1.0) => 0.15625
          log2(1024.0) => 10.0
          ldexp(3.0, 4) => 48.0
          ldexp(-0.5, -127) => -0.0
          refract(vec2(1, 0), vec2(0, 1), 2.0) => vec2(0.0, 0.0)
          reflect(vec2(1, -1), vec2(0, 1)) => vec2(1.0, 1.0)
          inverse(mat2(1, 2, 3, 4)) => mat2(-2.0, 1.0, 1.5, -0.5)
          determinant(mat3(2, 0, 1, 1, 3, 2, 1, 1, 4)) => 18.0
          outerProduct(vec2(1, 2), vec3(1, 10, 100))[2] => vec2(100.0, 200.0)
          transpose(mat2x3(1, 2, 3, 4, 5, 6))[1] => vec2(2.0, 5.0)
          findMSB(ivec3(0, -1, -5)) => ivec3(-1, -1, 2)
          bitfieldExtract(0xF0, 4, 4) => -1
          bitfieldExtract(0xF0u, 4, 4) => 15u
          bitfieldInsert(0, -1, 0, 32) => -1
          floatBitsToUint(-2.0) => 3221225472u
          packHalf2x16(vec2(65520.0, 1.0)) == 0x3C007C00u => true
          packHalf2x16(vec2(exp2(-24.0), -65504.0)) == 0xFBFF0001u => true
          unpackHalf2x16(0xC0003800u) => vec2(0.5, -2.0)
          packSnorm4x8(vec4(-1, 0, 1, 2)) == 0x7F7F0081u => true
          unpackSnorm2x16(0x7FFF8000u) => vec2(-1.0, 1.0)
          packDouble2x32(uvec2(0u, 0x40000000u)) => 2.0lf
          """)
  void builtInFunctionsFoldAsTheSpecificationDefinesThem(String expression, String value) {
    assertThat(fold("", expression)).hasToString(value);
  }

  @Test
  void constantsThatDoubleAtEachLevelAreComparedWithoutBeingWalked() {
    Constant left = NumericConstant.ofInt(1);
    Constant right = NumericConstant.ofInt(1);
    for (int level = 0; level < 100; level++) {
      Type pair = left.type().arrayOf(2);
      left = Folder.construct(pair, List.of(left, left));
      right = Folder.construct(pair, List.of(right, right));
    }
    assertThat(Folder.binary(BinaryOperator.EQUAL, left, right, Types.BOOL)).hasToString("true");
  }

  @Test
  void structsAreEqualOnlyIfEveryFieldIs() {
    String declaration = "struct P { int a; vec2 b[2]; }; const P p = {1, {{1, 2}, {3, 4}}};";
    assertThat(fold(declaration, "p == P(1, vec2[](vec2(1, 2), vec2(3, 4)))")).hasToString("true");
    assertThat(fold(declaration, "p == P(1, vec2[](vec2(1, 2), vec2(3, 5)))")).hasToString("false");
  }
}

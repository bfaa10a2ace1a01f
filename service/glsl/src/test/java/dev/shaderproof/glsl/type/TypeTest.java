package dev.shaderproof.glsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.language.Keyword;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeTest {
  private static StructType structOf(Type... types) {
    List<StructType.Field> fields = new ArrayList<>();
    for (Type type : types) {
      fields.add(new StructType.Field("f" + fields.size(), type, Precision.NONE));
    }
    return StructType.struct("S", fields);
  }

  @Test
  void everyKeywordNamesATypeThatIsSpelledAsAKeyword() {
    for (String keyword : Types.keywords()) {
      Type type = Types.byKeyword(keyword);
      assertThat(Types.byKeyword(type.toString())).as(keyword).isSameAs(type);
      assertThat(Keyword.find(keyword)).as(keyword).isNotNull();
    }
    assertThat(Types.byKeyword("mat3x3")).isSameAs(Types.MAT3);
    assertThat(Types.byKeyword("sampler3DShadow")).isNull();
  }

  @Test
  void anArrayStaysTheSameObjectWhileManyOthersComeAndGo() {
    Type array = Types.FLOAT.arrayOf(3).arrayOf(2);
    for (int length = 1; length < 5000; length++) {
      assertThat(Types.FLOAT.arrayOf(length).componentCount()).isEqualTo(length);
    }
    assertThat(Types.FLOAT.arrayOf(3).arrayOf(2)).isSameAs(array).hasToString("float[2][3]");
  }

  @Test
  void structsWithTheSameFieldsAreDifferentTypes() {
    assertThat(Conversions.ALL.allows(structOf(Types.INT), structOf(Types.INT))).isFalse();
  }

  @Test
  void aStructThatDoublesAtEachLevelStillAnswersEveryQuestion() {
    Type type = structOf(Types.byKeyword("sampler2D"), Types.MAT2.arrayOf(ArrayType.UNSIZED));
    for (int level = 0; level < 200; level++) {
      type = structOf(type, type);
    }
    assertThat(type.arrayOf(Integer.MAX_VALUE).componentCount())
        .isEqualTo(Type.MAX_COMPONENT_COUNT);
    assertThat(type.containsOpaque()).isTrue();
    assertThat(type.containsUnsizedArray()).isTrue();
    assertThat(type.containsInteger()).isFalse();
    assertThat(type.depth()).isEqualTo(202);
  }

  @Test
  void anArrayOfTheErrorTypeIsTheErrorType() {
    assertThat(Types.ERROR.arrayOf(4).isError()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, vec3, float, NONE, vec3",
    "ADD, vec3, int, NONE,",
    "ADD, ivec3, float, TO_FLOAT, vec3",
    "ADD, int, uint, TO_FLOAT,",
    "ADD, int, uint, ALL, uint",
    "ADD, vec2, vec3, ALL,",
    "ADD, mat2, vec2, ALL,",
    "ADD, bool, bool, ALL,",
    "ADD, int64_t, float, ALL,",
    "DIVIDE, mat2x3, mat2x3, NONE, mat2x3",
    "MULTIPLY, mat2x3, mat2x3, NONE,",
    "MULTIPLY, mat2x3, mat4x2, NONE, mat4x3",
    "MULTIPLY, mat2x3, vec2, NONE, vec3",
    "MULTIPLY, ivec3, dmat2x3, ALL, dvec2",
    "REMAINDER, int, float, ALL,",
    "BIT_AND, uint, uvec2, NONE, uvec2",
    "SHIFT_LEFT, ivec2, uint, NONE, ivec2",
    "SHIFT_LEFT, int, ivec2, ALL,",
    "LESS, int, float, TO_FLOAT, bool",
    "LESS, vec2, vec2, ALL,",
    "EQUAL, ivec2, vec2, TO_FLOAT, bool",
    "EQUAL, vec2, float, ALL,",
    "EQUAL, sampler2D, sampler2D, ALL,",
    "AND, bvec2, bvec2, ALL,"
  })
  void anOperatorYieldsTheTypeThatTheSpecificationGives(
      BinaryOperator operator, String left, String right, Conversions conversions, String result) {
    Operators.Binary use =
        Operators.binary(operator, Types.byKeyword(left), Types.byKeyword(right), conversions);
    assertThat(use == null ? null : use.result().toString()).isEqualTo(result);
  }

  @Test
  void aCompoundAssignmentMustKeepItsTargetsType() {
    BinaryOperator times = BinaryOperator.MULTIPLY;
    assertThat(Operators.compound(times, Types.VEC3, Types.MAT3, Conversions.ALL)).isNotNull();
    assertThat(Operators.compound(times, Types.MAT3, Types.VEC3, Conversions.ALL)).isNull();
    assertThat(Operators.compound(times, Types.INT, Types.FLOAT, Conversions.ALL)).isNull();
  }
}

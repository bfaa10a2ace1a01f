package dev.shaderproof.glsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverloadsTest {
  /** A function whose parameters are written like {@code "int out:float"}. */
  private record Declared(String name) implements Signature {
    @Override
    public Type returnType() {
      return Types.VOID;
    }

    @Override
    public int parameterCount() {
      return types(name).size();
    }

    @Override
    public Type parameterType(int index) {
      return types(name).get(index);
    }

    @Override
    public Direction parameterDirection(int index) {
      String word = name.split(" ", -1)[index];
      return word.startsWith("out:")
          ? Direction.OUT
          : word.contains(":") ? Direction.INOUT : Direction.IN;
    }
  }

  private static List<Type> types(String words) {
    return Arrays.stream(words.split(" ", -1))
        .map(word -> Types.byKeyword(word.substring(word.indexOf(':') + 1)))
        .toList();
  }

  private static List<Declared> declare(String overloads) {
    return Arrays.stream(overloads.split("; ", -1)).map(Declared::new).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "float; int, int, NONE, int",
    "float, int, NONE, none",
    "float, int, TO_FLOAT, float",
    "float float; float int, int int, TO_FLOAT, ambiguous",
    "float float; float int, int int, ALL, float int",
    "int float; float int, int int, ALL, ambiguous",
    "double; float, int, ALL, float",
    "uint; float, int, ALL, ambiguous",
    "out:int, float, ALL, out:int",
    "out:float, int, ALL, none",
    "out:int; out:float, double, ALL, out:float",
    "inout:float, int, ALL, none",
    "float float, float, ALL, none"
  })
  void aCallMeansTheOverloadThatItsVersionsRulesChoose(
      String overloads, String arguments, Conversions conversions, String expected) {
    var resolution = Overloads.resolve(declare(overloads), types(arguments), conversions);
    String failure = resolution.ambiguous().isEmpty() ? "none" : "ambiguous";
    assertThat(resolution.match() == null ? failure : resolution.match().name())
        .isEqualTo(expected);
  }

  @Test
  void aFailedCallListsTheClosestCandidatesFirst() {
    List<Declared> candidates = declare("float; vec4 vec4; bool mat2; vec3 float; vec3 vec3");
    assertThat(Overloads.nearest(candidates, types("vec3 ivec3")))
        .extracting(Declared::name)
        .containsExactly("vec3 vec3", "vec3 float", "vec4 vec4");
  }
}

package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.driverOrSkip;
import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.DriverValue;
import dev.shaderproof.api.EvalAnswer;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.EvalRequestBuilder;
import dev.shaderproof.api.Phase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalTest {
  private static EvalRequestBuilder request(String expression) {
    return EvalRequest.builder().expression(expression);
  }

  @Test
  void anExpressionHasATypeAndAValue() {
    EvalAnswer answer =
        engine().eval(request("mat2(k) * 0.1").declarations("const int k = 2;").build());

    assertThat(answer.type()).isEqualTo("mat2");
    assertThat(json(answer.value())).isEqualTo("[[0.2,0.0],[0.0,0.2]]");
    assertThat(answer.driver()).isNull();
  }

  @Test
  void aWrongExpressionFailsAtTheCheck() {
    EvalAnswer answer = engine().eval(request("vec3(1).w").driver("llvmpipe").build());

    assertThat(answer.failedAt()).isEqualTo(Phase.CHECK);
    assertThat(answer.diagnostics().get(0).column()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          450 | ivec2(-2147483647, 16777217) | [-2147483647,16777217]
          450 | 16777216.0lf + 1.5 | 1.67772175E7
          450 | S[](S(true, 2.5), S(false, -1.0)) | [{'on':true,'x':2.5},{'on':false,'x':-1.0}]
          300 es | uint(-1) | 4294967295
          120 | mat2x3(1.5) | [[1.5,0.0,0.0],[0.0,1.5,0.0]]
          100 | vec3(1234567.0, -0.1, 0.0) | [1234567.0,-0.1,0.0]
          100 | ivec2(-70001, 1) | [-70001,1]
          """)
  void aDriverComputesValuesOfEveryTypeExactly(String version, String expression, String value) {
    EvalAnswer answer =
        engine()
            .eval(
                request(expression)
                    .declarations("struct S { bool on; float x; };")
                    .version(version)
                    .driver("llvmpipe")
                    .build());

    assertThat(json(answer.driverValue())).as("%s", answer).isEqualTo(value);
    assertThat(answer.agree()).isTrue();
  }

  @Test
  void eachDriverIsHeldAgainstTheFolder() {
    driverOrSkip("angle");
    EvalRequest request =
        request("mat4x2(mat2x4(1, 2, 3, 4, 5, 6, 7, 8))")
            .version("300 es")
            .drivers(List.of("llvmpipe", "angle"))
            .build();

    EvalAnswer answer = engine().eval(request);

    assertThat(answer.agree()).isFalse();
    assertThat(answer.driverValues()).extracting(DriverValue::agrees).containsExactly(false, true);
  }

  @Test
  void aDriverThatLacksTheVersionIsNoDisagreement() {
    EvalAnswer answer =
        engine().eval(request("sin(1.0)").drivers(List.of("llvmpipe", "softpipe")).build());

    assertThat(answer.agree()).isTrue();
    assertThat(answer.driverValues().get(1).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("unsupported-by-driver");
  }
}

package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.computeShader;
import static dev.shaderproof.engine.TestJobs.driverOrSkip;
import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.json;
import static dev.shaderproof.engine.TestJobs.pixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Comparison;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Difference;
import dev.shaderproof.api.DifferenceKind;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Explanation;
import dev.shaderproof.api.ExplanationKind;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.request.ServiceRule;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final String PAIR = "'drivers': ['llvmpipe', 'angle']";

  @BeforeAll
  static void needsTheSecondVendor() {
    driverOrSkip("angle");
  }

  private static Comparison compare(String fields, String body) {
    String source =
        "#version 300 es\nprecision highp float; out vec4 c; uniform float z;\nvoid main() {\n%s }";
    return engine().compare(job(fields, fragment(source.formatted(body))));
  }

  private static Explanation explanationOf(Comparison comparison) {
    assertThat(comparison.explanations()).hasSize(1);
    return comparison.explanations().get(0);
  }

  @Test
  void aPlainGradientAgreesOnAllFourDrivers() {
    Comparison comparison =
        compare(
            "'drivers': ['llvmpipe', 'softpipe', 'zink', 'angle'], 'width': 64, 'height': 64, 'encoding': 'png'",
            "c = vec4(gl_FragCoord.xy / 64.0, 0.5, 1);");

    assertThat(comparison.agree()).isTrue();
    assertThat(comparison.groups())
        .containsExactly(List.of("llvmpipe", "softpipe", "zink", "angle"));
    assertThat(comparison.explanations()).isEmpty();
    assertThat(comparison.results())
        .allMatch(each -> each.framebuffers().get(0).encoding() == Encoding.PNG);
  }

  @Test
  void aFoldingBugIsPinnedOnTheDriverThatHasIt() {
    Comparison comparison =
        compare(
            "'drivers': ['llvmpipe', 'angle', 'softpipe']",
            "mat4x2 m = mat4x2(mat2x4(1,2,3,4,5,6,7,8)); c = vec4(m[2], m[3]);");

    assertThat(comparison.groups())
        .containsExactly(List.of("llvmpipe", "softpipe"), List.of("angle"));
    Difference difference = comparison.differences().get(0);
    assertThat(json(difference.values())).isEqualTo("[[0,0,255,0],[0,0,0,0]]");
    assertThat(difference)
        .extracting(
            Difference::kind, Difference::differingPixels, Difference::maxError, Difference::rmse)
        .containsExactly(DifferenceKind.PIXELS, 16, 1.0, 0.5);
    assertThat(difference.diffImage()).isNotEmpty();
    assertThat(explanationOf(comparison))
        .extracting(Explanation::kind, Explanation::drivers, each -> each.diagnostic().line())
        .containsExactly(ExplanationKind.WRONG_CONSTANT, List.of("llvmpipe", "softpipe"), 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c = vec4(float((int(z) - 7) % 5 + 4) / 8.0); | 255 | 223 | negative-remainder
          float a = 0.; for (int i = 0; i < 100000 + int(z); i++) a += 1.; c = vec4(a / 100000.); | 167 | 255 | long-loop
          """)
  void resultsThatDifferAreTracedToALine(String body, int mesa, int angle, String code) {
    Comparison comparison = compare(PAIR, body);

    assertThat(comparison.results())
        .extracting(each -> pixel(each, 0, 0)[0])
        .containsExactly(mesa, angle);
    assertThat(explanationOf(comparison).diagnostic())
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(code, 4);
    assertThat(compare(PAIR + ", 'tolerance': 0.5", body).agree()).isTrue();
  }

  @Test
  void noDriverIsCalledWrongForAnUndefinedConstant() {
    assertThat(compare(PAIR, "c = vec4(pow(-0.7, 2.0));").explanations())
        .extracting(Explanation::kind)
        .containsExactly(ExplanationKind.UNDEFINED_BEHAVIOR);
  }

  @Test
  void aDriverThatRejectsValidCodeOrFailsOnItIsNamed() {
    Answer rejection = engine().compile(job("'precheck': 'off'", fragment("nonsense")));
    Answer crash =
        Answer.builder()
            .failedAt(Phase.RUN)
            .diagnostics(List.of(ServiceRule.DRIVER_CRASH.saying("died").build()))
            .build();
    Map<String, Answer> faulty = Map.of("picky", rejection, "frail", crash);
    ShaderService lab =
        (ShaderService)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ShaderService.class},
                (proxy, method, arguments) -> {
                  Job job = (Job) arguments[1];
                  return faulty.containsKey(job.driver())
                      ? faulty.get(job.driver())
                      : engine().compile(job);
                });

    Comparison comparison =
        engine()
            .compare(
                job(
                    "'job': 'compile', 'drivers': ['llvmpipe', 'picky', 'frail']",
                    fragment("void main() {}")),
                lab);

    assertThat(comparison.groups()).hasSize(3);
    assertThat(comparison.explanations())
        .extracting(Explanation::kind, Explanation::drivers)
        .containsExactly(
            tuple(ExplanationKind.REJECTS_VALID, List.of("picky")),
            tuple(ExplanationKind.DRIVER_FAILURE, List.of("frail")));
  }

  @Test
  void aDriverThatAcceptsWhatTheSpecificationForbidsIsNamed() {
    Shader shader = fragment("#version 100\nvoid main() { gl_FragColor = vec4(1.0f); }");

    Comparison comparison = engine().compare(job(PAIR + ", 'job': 'compile'", shader));

    assertThat(comparison.checker().ok()).isFalse();
    assertThat(comparison.results()).extracting(Answer::ok).containsExactly(true, false);
    assertThat(comparison.differences())
        .extracting(Difference::kind)
        .containsExactly(DifferenceKind.VERDICT);
    assertThat(explanationOf(comparison))
        .extracting(Explanation::kind, Explanation::drivers)
        .containsExactly(ExplanationKind.ACCEPTS_INVALID, List.of("llvmpipe"));
  }

  @Test
  void aDriverThatLacksTheVersionIsNoDisagreement() {
    Comparison comparison =
        engine().compare(job(PAIR, fragment("out vec4 c; void main() { c = vec4(1); }")));

    assertThat(comparison.agree()).isTrue();
    assertThat(comparison.unsupported()).containsExactly("angle");
  }

  @Test
  void buffersThatDifferAreShownByPath() {
    String source =
        """
        #version 310 es
        layout(local_size_x = 1) in;
        layout(std430) buffer B { int n; int r[2]; };
        void main() { r[1] = (n - 7) % 5; }
        """;

    Comparison comparison =
        engine().compare(job(PAIR + ", 'job': 'compute'", computeShader(source)));

    assertThat(comparison.differences())
        .extracting(Difference::kind, Difference::name, Difference::differingValues)
        .containsExactly(tuple(DifferenceKind.VALUES, "B.r[1]", 1));
  }

  @Test
  void anUnknownOrRepeatedDriverIsABadRequest() {
    for (String second : List.of("voodoo", "llvmpipe")) {
      ProblemException refusal =
          catchThrowableOfType(
              ProblemException.class,
              () -> compare("'drivers': ['llvmpipe', '" + second + "']", ""));

      assertThat(refusal.problem().pointer()).isEqualTo("/drivers/1");
    }
  }
}

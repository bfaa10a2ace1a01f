package dev.shaderproof.engine.log;

import static dev.shaderproof.api.Severity.ERROR;
import static dev.shaderproof.api.Severity.INFO;
import static dev.shaderproof.api.Severity.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverLogTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          0:3(10): error: `x' undeclared                  | ERROR   |  0 |  3 | 10 | `x' undeclared
          2:1(1): preprocessor error: #error stop         | ERROR   |  2 |  1 |  1 | #error stop
          0:7(2): warning: `a' used uninitialized         | WARNING |  0 |  7 |  2 | `a' used uninitialized
          "a/b.h":4(5): error: bad                        | ERROR   | -1 |  4 |  5 | bad
          1(12) : error C1008: undefined variable "x"     | ERROR   |  1 | 12 |  0 | C1008: undefined variable "x"
          0(2) : warning C7022: unrecognized profile      | WARNING |  0 |  2 |  0 | C7022: unrecognized profile
          C:\\a (x86)\\b.frag(9) : error C0000: syntax    | ERROR   | -1 |  9 |  0 | C0000: syntax
          (0) : fatal error C9999: too long               | ERROR   | -1 |  0 |  0 | C9999: too long
          ERROR: 0:5: error(#143) Undeclared identifier x | ERROR   |  0 |  5 |  0 | Undeclared identifier x
          ERROR: 3:5: 'x' : undeclared identifier         | ERROR   |  3 |  5 |  0 | 'x' : undeclared identifier
          ERROR: 0:5: Use of undeclared identifier 'x'    | ERROR   |  0 |  5 |  0 | Use of undeclared identifier 'x'
          WARNING: 0:1: 'GL_foo' : not supported          | WARNING |  0 |  1 |  0 | 'GL_foo' : not supported
          ERROR: 0:? : '' : No precision specified        | ERROR   |  0 |  0 |  0 | No precision specified
          ERROR: -1:-1: '' : Missing main()               | ERROR   | -1 |  0 |  0 | Missing main()
          0:6: S0032: no default precision                | ERROR   |  0 |  6 |  0 | S0032: no default precision
          0:1: P0007: Language version unknown            | ERROR   |  0 |  1 |  0 | P0007: Language version unknown
          0:2: Warning: extension not supported           | WARNING |  0 |  2 |  0 | extension not supported
          L0007 Fragment shader uses a varying            | ERROR   | -1 |  0 |  0 | L0007 Fragment shader uses a varying
          error: vertex shader lacks `main'               | ERROR   | -1 |  0 |  0 | vertex shader lacks `main'
          Fragment link error: too many varyings          | ERROR   | -1 |  0 |  0 | too many varyings
          0:99999999999(1): error: far                    | ERROR   |  0 |  0 |  1 | far
          """)
  void eachVendorsShapeGivesItsPlace(
      String log, Severity severity, int source, int line, int column, String text) {
    assertThat(DriverLog.parse(log))
        .containsExactly(new LogMessage(severity, source, line, column, text));
  }

  @Test
  void headingsAndClosingCountsAreNoMessages() {
    String log =
        """
        Fragment shader failed to compile with the following errors:\r
        Fragment info
        -------------
        ERROR: 0:5: 'x' : undeclared identifier\r
        ERROR: 0:5: '' : compilation terminated
        ERROR: 2 compilation errors.  No code generated.
        ERROR: error(#273) 1 compilation errors.  No code generated
        \0""";
    assertThat(DriverLog.parse(log))
        .containsExactly(new LogMessage(ERROR, 0, 5, 0, "'x' : undeclared identifier"));
  }

  @Test
  void mesasCandidatesBelongToTheMessageBeforeThem() {
    String log =
        """
        0:3(9): error: no matching function for call to `f(int)'; candidates are:
        0:3(9): error:    float f(vec2)
        0:4(1): error: next
        """;
    assertThat(DriverLog.parse(log))
        .extracting(LogMessage::text)
        .containsExactly(
            "no matching function for call to `f(int)'; candidates are:\n   float f(vec2)", "next");
  }

  @Test
  void bareSentencesAreErrorsOnlyWhenTheDriverFailed() {
    String log = "Types of varying 'v' differ";
    assertThat(DriverLog.parse(log, true)).containsExactly(new LogMessage(INFO, -1, 0, 0, log));
    assertThat(DriverLog.parse(log, false)).containsExactly(new LogMessage(ERROR, -1, 0, 0, log));
  }

  @Test
  void theStatusDecidesWhetherThereIsAnError() {
    assertThat(DriverLog.parse("", false)).extracting(LogMessage::severity).containsExactly(ERROR);
    assertThat(DriverLog.parse("No errors.", true)).isEmpty();
    assertThat(DriverLog.parse("error: odd", true))
        .extracting(LogMessage::severity)
        .containsExactly(WARNING);
  }
}

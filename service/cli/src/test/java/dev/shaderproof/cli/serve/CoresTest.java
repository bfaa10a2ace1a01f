package dev.shaderproof.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a whole machine          | 2 | 0-1     | 0-1  | true
          some cores of a machine  | 4 | 0,2-3,9 | 0-15 | true
          room for cores to come   | 2 | 0-127   | 0-1  | true
          one core                 | 1 | 5       | 0-7  | false
          a quota on a large host  | 2 | 0-63    | 0-63 | false
          a list that is not known | 2 | all     | 0-1  | false
          """)
  void onlySeveralCoresWithNoQuotaAreFreeToSpin(
      String machine, int counted, String allowed, String online, boolean free) {
    List<String> status = List.of("Cpus_allowed:\tff", "Cpus_allowed_list:\t" + allowed);

    assertThat(Cores.areFreeToSpin(counted, status, online + "\n")).as(machine).isEqualTo(free);
  }

  @Test
  void coresThatTheSystemDoesNotListAreNotFree() {
    assertThat(Cores.areFreeToSpin(2, List.of("Name:\tjava"), "0-1")).isFalse();
  }
}

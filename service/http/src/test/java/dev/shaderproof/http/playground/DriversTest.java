package dev.shaderproof.http.playground;

import static dev.shaderproof.http.playground.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DriversTest extends InBrowser {
  /** llvmpipe ends a loop after 65,535 iterations, and softpipe does not. */
  private static final String LONG_LOOP =
      """
      uniform int extra;
      void main() {
        float sum = 0.0;
        for (int i = 0; i < 100000 + extra; i++) sum += 1.0;
        c = vec4(sum / 100000.0, 0, 0, 1);
      }
      """;

  @Test
  void thePickerChoosesTheDriverAndCompareShowsHowTwoDiffer() {
    var job = Links.job(LONG_LOOP).put("width", 2).put("height", 2).put("driver", "llvmpipe");
    job.putArray("drivers").add("llvmpipe");
    open(job);
    assertThat(page.cornerColour()).isEqualTo("167,0,0,255");
    page.choose("#driver", "softpipe");
    page.awaitColour(RED);

    page.click("#compare-tab");
    page.awaitText("#compare-summary", "Nothing to compare");
    page.click("#compared-drivers [value=softpipe]");
    page.awaitText("#compare-summary", "The drivers disagree", "Checker: valid");
    page.pointAt("[data-driver=llvmpipe]", 1, 1);
    assertThat(page.text("[data-driver=llvmpipe]")).contains("ok", "167, 0, 0, 255");
    assertThat(page.text("[data-driver=softpipe]")).contains("ok", "255, 0, 0, 255");
    assertThat(page.text("#explanations")).isNotBlank();
    eventually(
        () ->
            assertThat(page.find("#differences img").getDomProperty("naturalWidth"))
                .isEqualTo("2"));

    page.enter("extra", "-99000");
    page.awaitText("#compare-summary", "2 drivers agree");
    assertThat(page.findAll("#differences img")).isEmpty();
  }

  @Test
  void aLinkThatNamesADriverFromElsewhereSaysSoAndAnotherCanBeChosen() {
    open(Links.job(RED_SHADER).put("driver", "voodoo2"));
    assertThat(page.text("#problems")).contains("voodoo2");
    page.awaitText("#driver :checked", "voodoo2 (unavailable)");
    page.choose("#driver", "llvmpipe");
    page.awaitColour(RED);
  }
}

package dev.shaderproof.http.playground;

import static dev.shaderproof.http.playground.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class EditingTest extends InBrowser {
  @Test
  void aTypedErrorIsMarkedOverTheLastGoodPictureAndMendingItChangesThePixels() {
    open("const vec3 paint = vec3(1, 0, 0);\nvoid main() { c = vec4(paint.rgb, 1); }\n");
    assertThat(page.cornerColour()).isEqualTo(RED);

    page.retype("paint.rgb", "piant.grb");
    page.awaitText("#stale", "Last good picture");
    page.awaitText("#problems .message", "piant");
    assertThat(page.text("#problems .hint")).contains("paint");
    assertThat(page.cornerColour()).isEqualTo(RED);
    eventually(
        () -> {
          new Actions(page.browser).moveToElement(page.find(".squiggle.error")).perform();
          assertThat(page.text("#editor-tip")).contains("piant", "paint");
        });

    page.click("#problems .problem");
    assertThat(page.text("#problems .place")).isEqualTo("test.frag:5:24");
    page.press(Keys.DELETE.toString().repeat(3), "pai");
    page.awaitColour(GREEN);
    assertThat(page.text("#problems")).isEqualTo("No problems.");
    assertThat(page.find("#stale").isDisplayed()).isFalse();
    eventually(() -> assertThat(page.findAll(".squiggle")).isEmpty());
  }

  @Test
  void theDriversLogIsOneClickAwayEvenWhenTheCheckerStoppedTheJob() {
    open(RED_SHADER);
    page.click("#logs-tab");
    assertThat(page.text("#logs")).contains("Compile test.frag: ok", "Link: ok");

    page.retype("0, 1", "0, missing");
    page.choose("#logs", "Compile it anyway");
    page.awaitText("#logs pre", "missing");
    assertThat(page.text("#logs")).contains("Compile test.frag: failed");
  }

  @Test
  void pastedShadersOfEitherKindDrawWhateverWasOpen() {
    open(RED_SHADER);
    page.click("#open-gallery");
    page.click("[data-entry=new-mesh]");
    page.choose("#source-tabs", "shader.frag");
    page.pasteOverAll(
        """
        precision mediump float;
        uniform vec2 resolution;
        uniform float time;
        void main() { gl_FragColor = vec4(resolution == vec2(640, 360), time, 0, 1); }
        """);
    page.awaitColour(RED);

    page.pasteOverAll(
        """
        void mainImage(out vec4 o, vec2 p) {
          o = vec4(0, iChannelResolution[0].x > 1.0, texture(iChannel0, p).r * iTime, 0);
        }
        """);
    page.awaitColour(GREEN);
    assertThat(page.text("#problems")).isEqualTo("No problems.");
    assertThat(page.text("[aria-label='iChannel0 source'] :checked")).isEqualTo("noise");

    page.pasteOverAll(
        "void mainImage(out vec4 o, vec2 p) { o = vec4(texture(iChannel0, vec3(1)).a > 9.0); }");
    page.awaitColour("0,0,0,255");

    page.choose("#notices", "Go back to it");
    page.awaitColour(RED);
    assertThat(page.source()).contains("gl_FragColor");
  }

  @Test
  void aStageCanBeAddedRemovedAndBroughtBack() {
    open("in vec2 uv;\nvoid main() { c = vec4(uv.x < 0.25, 0, 0, 1); }\n");
    page.click("#add-source");
    page.choose("#add-menu", "Vertex shader");
    assertThat(page.texts("#source-tabs [role=tab]"))
        .containsExactly("shader.vert", "test.frag", "Job JSON");
    page.settle();
    assertThat(page.text("#status")).startsWith("OK");
    assertThat(page.cornerColour()).isEqualTo(RED);

    page.retype("+ 0.5", "+ 1.5");
    page.awaitColour("0,0,0,255");
    page.labelled("Remove shader.vert").click();
    page.awaitColour(RED);
    page.choose("#notices", "Undo");
    page.awaitColour("0,0,0,255");
  }

  @Test
  void theKeyboardCanLeaveTheEditorAndReachTheExpressionBox() {
    open(RED_SHADER);
    String source = page.source();
    page.click("#editor");
    // After a click Ace takes the focus again on a timer, which keys sent at once can overtake.
    page.script("return new Promise(done => setTimeout(done, 50))");
    page.press(Keys.ESCAPE, Keys.TAB, Keys.TAB, Keys.END, Keys.TAB, "mat4(mat3(5.0))");

    page.awaitText("#expression-result .type", "mat4");
    assertThat(page.texts("#expression-result tr"))
        .containsExactly("5 0 0 0", "0 5 0 0", "0 0 5 0", "0 0 0 1");
    assertThat(page.source()).isEqualTo(source);

    page.press(".q");
    eventually(() -> page.find("#expression-result .diagnostic.error"));
  }

  @Test
  void markupInSourcesNamesAndLogsIsShownAsText() {
    String markup = "<img src=x id=injected>";
    var job = Links.job("#error " + markup + "\n" + RED_SHADER).put("precheck", "advise");
    job.withObject("/shaders/0").put("name", markup + ".frag");
    open(job);
    page.enter("Title", markup);

    assertThat(page.text("#source-tabs")).contains(markup);
    assertThat(page.text("#problems .message")).contains("injected");
    assertThat(page.text("#problems .place")).contains(markup);
    page.click("#logs-tab");
    assertThat(page.text("#logs pre")).contains(markup);
    assertThat(page.browser.getTitle()).startsWith(markup);
    assertThat(page.findAll("#injected")).isEmpty();
  }

  @Test
  void aShaderFileSavedAsUtf16OpensLikeAnyOther(@TempDir Path folder) throws IOException {
    String source = "// vert, évidemment\r\nvoid main() { gl_FragColor = vec4(0, 1, 0, 1); }";
    Files.writeString(folder.resolve("green.fs"), source, StandardCharsets.UTF_16);
    open(RED_SHADER);

    page.find("#file-picker").sendKeys(folder.resolve("green.fs").toString());
    page.awaitColour(GREEN);
    assertThat(page.source()).isEqualTo(source.replace("\r", ""));
  }
}

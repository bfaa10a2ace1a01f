package dev.shaderproof.cli;

import static dev.shaderproof.cli.Workspace.INVALID;
import static dev.shaderproof.cli.Workspace.TINTED;
import static dev.shaderproof.cli.Workspace.VALID;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.shaderproof.cli.Workspace.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String VERTEX =
      "#version 330\nout vec2 uv;\nvoid main() { uv = vec2(0); gl_Position = vec4(0); }\n";
  private static final String WANTS_VEC3 =
      "#version 330\nin vec3 uv;\nout vec4 color;\nvoid main() { color = vec4(uv, 1); }\n";

  private Workspace here;

  @BeforeEach
  void start(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  private List<String> judged(String words, String... more) throws IOException {
    List<String> names = new ArrayList<>();
    for (JsonNode result : here.run(words + " --format json", more).json().get("results")) {
      names.add(result.get("name").asText() + " " + result.get("status").asText());
    }
    return names;
  }

  @Test
  void theExitStatusTellsAFailedShaderFromAFaultyCall() throws IOException {
    here.write("good.frag", VALID).write("bad.frag", INVALID);

    assertThat(here.run("check good.frag").status()).isZero();
    assertThat(here.run("check good.frag bad.frag").status()).isEqualTo(1);
    assertThat(here.run("check bad.frag gone.frag").status()).isEqualTo(2);
    assertThat(here.run("check good.frag --colour").status()).isEqualTo(2);
    assertThat(here.run("check").status()).isEqualTo(2);
  }

  @Test
  void anErrorShowsItsLineWithACaret() throws IOException {
    here.write("bad.frag", INVALID);

    assertThat(here.run("check bad.frag").out())
        .startsWith("bad.frag:3:38: error: ")
        .contains(
            "    3 | void main() { color = vec4(vec3(1.0).w); }\n      | " + " ".repeat(37) + "^\n")
        .endsWith("1 shader: 1 failed (1 error)\n");
  }

  @Test
  void aMissingFileDoesNotStopTheOthers() throws IOException {
    here.write("good.frag", VALID);

    assertThat(judged("check gone.frag good.frag"))
        .containsExactly("gone.frag error", "good.frag passed");
    assertThat(here.run("check gone.frag").out()).contains("cannot read gone.frag: no such file");
  }

  @Test
  void aWalkTakesTheUsualNamesInAnyCaseAndPassesOverTheRest() throws IOException {
    here.write("s/b.FS", VALID).write("s/a.frag.glsl", VALID).write("s/deep/c.Vsh", VERTEX);
    here.write("s/common.glsl", "not a shader").write("s/notes.txt", "").write("s/x.json", "{");
    here.write("s/.git/d.frag", INVALID).write("s/node_modules/e.frag", INVALID);
    Files.createSymbolicLink(here.path("s/deep/up"), here.path("s"));

    assertThat(judged("check ./s/ s/b.FS"))
        .containsExactly("s/a.frag.glsl passed", "s/b.FS passed", "s/deep/c.Vsh passed");
  }

  @Test
  void aWalkThatFindsNothingIsAFaultAndNotAPass() throws IOException {
    here.write("s/glow.glsl", VALID);

    Run run = here.run("check s");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no shaders found in s", "--stage");
  }

  @Test
  void globsMatchAtAnyDepthAndExcludesLeaveThingsOut() throws IOException {
    here.write("s/a.frag", VALID).write("s/x/b.frag", VALID).write("s/x/b.vert", VERTEX);
    here.write("s/vendor/c.frag", INVALID).write("odd[1].frag", VALID);

    assertThat(judged("check s/**/*.frag --exclude vendor"))
        .containsExactly("s/a.frag passed", "s/x/b.frag passed");
    assertThat(judged("check s/*.{frag,vert}")).containsExactly("s/a.frag passed");
    assertThat(judged("check odd[1].frag")).containsExactly("odd[1].frag passed");
    assertThat(here.run("check s/*.comp").err()).contains("nothing matches s/*.comp");
  }

  @Test
  void stageSettlesTheRestWhileCapitalSOverridesEveryName() throws IOException {
    here.write("s/a.vert", VERTEX).write("s/b.glsl", "#include \"part.glsl\"\nvoid main() {}");
    here.write("s/part.glsl", "// for main\nvoid f() { discard; }").write("s/unused.glsl", "x");

    assertThat(judged("check s --stage frag"))
        .containsExactly("s/a.vert passed", "s/b.glsl passed");
    assertThat(judged("check -S frag s/a.vert")).containsExactly("s/a.vert failed");
    assertThat(here.run("check s/b.glsl").out()).contains("cannot tell the stage of s/b.glsl");
  }

  @Test
  void standardInputTakesAStageOrAName() throws IOException {
    here.write("fx/one.glsl", "const float one = 1.0;");

    assertThat(here.piping(INVALID).run("check --stdin -S frag").out()).startsWith("stdin:3:");
    here.piping("#version 330\n#include \"one.glsl\"\nfloat two = one + one;");
    assertThat(judged("check - --stdin-name fx/a.frag")).containsExactly("fx/a.frag passed");
  }

  @Test
  void filesAreLinkedOnlyWhenAsked() throws IOException {
    here.write("a.vert", VERTEX).write("a.frag.glsl", WANTS_VEC3).write("b.frag", WANTS_VEC3);
    here.write("a.comp", "#version 430\nlayout(local_size_x = 1) in;\nvoid main() {}");

    assertThat(here.run("check .").status()).isZero();
    assertThat(judged("check -l a.vert b.frag")).containsExactly("a.vert + b.frag failed");
    assertThat(judged("check --link-by-stem ."))
        .containsExactly("a.comp passed", "a.frag.glsl + a.vert failed", "b.frag passed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-DN=2 -DFAST -Iinc", "-D N=2 -D FAST -I inc/ --color never"})
  void macrosAndIncludeFoldersMayBeAttachedOrApart(String options) throws IOException {
    here.write("inc/size.glsl", "#if N != 2 || !defined(FAST)\n#error\n#endif\nFAST float x;");
    here.write("a.frag", "#version 330\n#include <size.glsl>\n");

    assertThat(here.run("check a.frag " + options).out()).isEqualTo("1 shader: 1 passed\n");
    assertThat(here.run("check a.frag -Iinc").status()).isEqualTo(1);
  }

  @Test
  void anIncludeIsSoughtBesideItsIncluderAndThenInEachFolderInOrder() throws IOException {
    here.write("s/a.frag", "#version 330\n#include \"lib/outer.glsl\"\nint n = near + far;\n");
    here.write("one/lib/outer.glsl", "#include \"near.glsl\"\n#include \"far.glsl\"\n");
    here.write("one/lib/near.glsl", "const int near = 1;")
        .write("two/far.glsl", "const int far = 2;");
    here.write("one/near.glsl", "#error").write("two/lib/outer.glsl", "#error");
    here.write("s/near.glsl", "#error").write("far.glsl", "#error");

    assertThat(here.served("check s/a.frag -I one -I two").out()).isEqualTo("1 shader: 1 passed\n");
  }

  @Test
  void aMistakeInASharedIncludeIsShownOnceAtItsRealPath() throws IOException {
    String source = "#version 330\n#include \"../lib/x.glsl\"\n";
    here.write("s/a.frag", source).write("s/b.frag", source).write("lib/x.glsl", "\nint n = 1.5;");

    assertThat(here.run("check s").out())
        .containsOnlyOnce("lib/x.glsl:2:9: error")
        .contains("    2 | int n = 1.5;", "s/b.frag: failed")
        .endsWith("2 shaders: 2 failed (1 error)\n");
  }

  @Test
  void filesThatIncludeEachOtherAreGatheredOnce() throws IOException {
    here.write("a.frag", "#version 330\n#include \"b.glsl\"\n");
    here.write("b.glsl", "#ifndef B\n#define B\n#include \"./b.glsl\"\n#endif\nvoid f();");

    assertThat(here.run("check a.frag").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileWithAByteOrderMarkPassesWithAWarning(String charset) throws IOException {
    here.write(
        "a.frag", ("\uFEFF" + VALID.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

    Run run = here.run("check a.frag");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("warning").containsOnlyOnce("[file-encoding]");
    assertThat(here.run("check a.frag --warnings-as-errors").status()).isEqualTo(1);
    assertThat(here.run("check a.frag --disable-warning file-encoding").out())
        .isEqualTo("1 shader: 1 passed\n");
  }

  @Test
  void uniformsAreHeldAgainstTheirDeclarations() throws IOException {
    here.write("a.frag", TINTED).write("tint.json", "\uFEFF[1, 0, 0]\r\n");

    assertThat(here.run("check a.frag --uniform tint=1,.5,0").status()).isZero();
    assertThat(here.run("check a.frag -u tint=@tint.json").status()).isZero();
    assertThat(here.run("check a.frag --uniform tint=1,0").status()).isEqualTo(1);
    assertThat(here.run("check a.frag --uniform tint=red").err())
        .contains("--uniform tint", "'red'");
  }

  @Test
  void aLimitCanBeChangedAndAWrongOneIsNamed() throws IOException {
    here.write("a.frag", VALID);

    assertThat(here.run("check a.frag --limit maxSourceLength=10").out()).contains("limit");
    assertThat(here.run("check a.frag --limit maxSouce=10").err()).contains("no limit 'maxSouce'");
    assertThat(here.served("check a.frag --limit maxFrames=1").err())
        .contains("give them to 'serve'");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertThat(here.run("chekc a.frag").err()).contains("no command 'chekc'", "did you mean check");
    assertThat(here.run("help render").out()).contains("Usage: shaderproof render", "--size");
  }

  @Test
  void aLinkThatLeadsNowhereIsReportedInAWalk() throws IOException {
    Files.createSymbolicLink(here.path("a.frag"), here.path("gone"));

    assertThat(judged("check .")).containsExactly("a.frag error");
  }
}

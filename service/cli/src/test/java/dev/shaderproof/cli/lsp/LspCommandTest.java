package dev.shaderproof.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every feature, through a real editor. The tests share one session, each in a folder of its own.
 */
class LspCommandTest {
  private static final String PROJECT = "shaderproof.yaml";
  private static final String LAMPS =
      """
      #version 330
      struct Lamp { vec3 tint; float power; };
      layout(std140) uniform Scene { float gain; Lamp lamp; };
      out vec4 paint;
      void main() {
        paint = vec4(lamp.tint, gain);
      }
      """;

  @TempDir static Path root;
  @TempDir static Path scratch;
  private static Neovim editor;
  private Path folder;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Neovim.isInstalled(), "needs Neovim, which scripts/test installs");
    editor = new Neovim(root, scratch);
  }

  @AfterAll
  static void theServerEndsWellWhenTheEditorStopsIt() throws IOException {
    if (editor != null) {
      try (Neovim closing = editor) {
        assertThat(closing.call("stop").toString()).isEqualTo("0");
      }
    }
  }

  @BeforeEach
  void makeAProject() throws IOException {
    folder = Files.createTempDirectory(root, "a projeçt ").toRealPath();
    write(PROJECT, "formatVersion: 1\n");
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void open(String name, String text) throws IOException {
    write(name, text);
    editor.call("open", path(name));
  }

  private static void type(String keys) throws IOException {
    editor.call("keys", keys);
  }

  private String shown(String name, String awaited) throws IOException {
    return editor.call("diagnostics", path(name), awaited).asText();
  }

  private String text(String name) throws IOException {
    return editor.call("text", path(name)).asText();
  }

  private static JsonNode ask(String method) throws IOException {
    return editor.call(
        "ask",
        method,
        Map.of(
            "context",
            Map.of("includeDeclaration", true, "diagnostics", List.of(), "triggerKind", 1)));
  }

  private static JsonNode rename(String newName) throws IOException {
    return editor.call("ask", "rename", Map.of("newName", newName));
  }

  private static List<String> places(JsonNode locations) {
    List<String> places = new ArrayList<>();
    for (JsonNode location : locations) {
      Path file = Path.of(URI.create(location.get("uri").asText())).getFileName();
      places.add(file + ":" + (location.at("/range/start/line").asInt() + 1));
    }
    return places;
  }

  @Test
  void errorsComeAndGoAsTheUnsavedTextChanges() throws IOException {
    open("a.frag", LAMPS);
    assertThat(shown("a.frag", "")).isEmpty();

    type("6Go/* 😀é */ paint.a = gian;<Esc>");
    assertThat(shown("a.frag", "did you mean"))
        .isEqualTo("7 [gian] 'gian' is not declared\ndid you mean 'gain'?");

    type("$bcwgain<Esc>");
    assertThat(shown("a.frag", "")).isEmpty();
    assertThat(Files.readString(folder.resolve("a.frag"))).isEqualTo(LAMPS);
  }

  @Test
  void quickFixesMendAShaderOneByOne() throws IOException {
    open(
        "a.frag",
        """
        #version 100
        void main() {
          float a = 0;
          /* 😀 */ gl_FragColor = vec4(lerp(a, dFdx(a), 0.5));
        }
        """);
    for (String word : List.of("float a", "a = 0", "lerp", "dFdx")) {
      type("gg/" + word + "<CR>");
      ask("codeAction");
    }

    assertThat(text("a.frag"))
        .isEqualTo(
            """
        #version 100
        #extension GL_OES_standard_derivatives : enable
        precision mediump float;
        void main() {
          float a = 0.0;
          /* 😀 */ gl_FragColor = vec4(mix(a, dFdx(a), 0.5));
        }""");
    assertThat(shown("a.frag", "")).isEmpty();
  }

  @Test
  void aRemovedTextureFunctionIsChangedToItsSuccessor() throws IOException {
    open(
        "a.vert",
        "#version 300 es\nuniform sampler2D t;\nvoid main() { gl_Position = texture2D(t, vec2(0)); }\n");
    type("3G");
    ask("codeAction");

    assertThat(text("a.vert")).contains("= texture(t,").doesNotContain("#extension");
    assertThat(shown("a.vert", "")).isEmpty();
  }

  @Test
  void hoverGivesAMembersOffset() throws IOException {
    open("a.frag", LAMPS);
    type("6Gfl");

    assertThat(ask("hover").at("/contents/value").asText())
        .isEqualTo(
            "```glsl\nlayout(std140) uniform Lamp lamp\n```\n\nOffset 16 in Scene, size 16 (std140).");
  }

  @Test
  void aCommentStaysTextInAHover() throws IOException {
    open(
        "a.frag",
        "#version 330\n// ![x](http://a/b) <img src=x> a * b\nuniform float gain;\nvoid main() {}\n");
    type("3Gfg");

    assertThat(ask("hover").at("/contents/value").asText())
        .endsWith("![x\\](http://a/b) \\<img src=x> a * b");
  }

  @Test
  void completionAndSignatureHelpWorkInAnUnfinishedLine() throws IOException {
    open("a.frag", LAMPS);
    type("6Gopaint.a = smoothstep(0.0, lamp. <Esc>");

    assertThat(ask("completion").get("items").findValuesAsText("label"))
        .containsExactly("tint", "power");
    JsonNode help = ask("signatureHelp");
    assertThat(help.at("/signatures/0/label").asText())
        .isEqualTo("float smoothstep(float low, float high, float x)");
    assertThat(help.get("activeParameter").asInt()).isEqualTo(1);
  }

  @Test
  void theOutlineNestsMembers() throws IOException {
    open("a.frag", LAMPS);

    JsonNode outline = ask("documentSymbol");
    assertThat(outline)
        .extracting(item -> item.get("name").asText())
        .containsExactly("Lamp", "Scene", "paint", "main");
    assertThat(outline.at("/1/children").findValuesAsText("name")).containsExactly("gain", "lamp");
  }

  @Test
  void navigationAndRenamingReachEveryShaderThatSharesAnInclude() throws IOException {
    write("glow.glsl", "float glow(float x) { return x; }\n");
    write(
        "b.vert",
        "#version 330\n#include \"glow.glsl\"\nvoid main() { gl_Position = vec4(glow(2.0)); }\n");
    open(
        "a.frag",
        "#version 330\n#include \"glow.glsl\"\nvoid main() { /* 😀 */ gl_FragDepth = glow(1.0); }\n");
    type("3G$Fg");

    assertThat(places(ask("definition"))).containsExactly("glow.glsl:1");
    assertThat(places(ask("references"))).containsExactly("a.frag:3", "b.vert:3", "glow.glsl:1");
    assertThat(ask("prepareRename").at("/start/line").asInt()).isEqualTo(2);
    assertThat(rename("main").asText()).contains("would be an error");
    rename("shine");
    assertThat(text("a.frag")).contains("/* 😀 */ gl_FragDepth = shine(1.0)");
    assertThat(text("b.vert")).contains("vec4(shine(2.0))");
    assertThat(text("glow.glsl")).startsWith("float shine(");
  }

  @Test
  void anIncludeIsJudgedInItsUsersWhoSeeItsUnsavedText() throws IOException {
    write("glow.glsl", "float glow() { return gain; }\n");
    open(
        "a.frag",
        "#version 330\nuniform float gain;\n#include \"glow.glsl\"\nvoid main() { gl_FragDepth = glow(); }\n");
    editor.call("open", path("glow.glsl"));
    assertThat(shown("glow.glsl", "")).isEmpty();

    type("f;i.xy<Esc>");
    assertThat(shown("glow.glsl", "component")).startsWith("1 [y] 'float' has no component 'y'");
    assertThat(shown("a.frag", "component"))
        .isEqualTo("3 [\"glow.glsl\"] in glow.glsl:1: 'float' has no component 'y'");
  }

  @Test
  void anUnsavedIncludeLineOrANewUnsavedFileCountsAtOnce() throws IOException {
    open("glow.glsl", "float glow() { return gain; }\n");
    assertThat(shown("glow.glsl", "gain")).contains("'gain' is not declared");
    open("a.frag", LAMPS);
    type(":call append(4, ['#include \"glow.glsl\"', '#include \"new.glsl\"'])<CR>");
    assertThat(shown("a.frag", "new.glsl")).contains("cannot find");

    editor.call("open", path("new.glsl"));
    assertThat(shown("a.frag", "")).isEmpty();
    assertThat(shown("glow.glsl", "")).isEmpty();
  }

  @Test
  void theProjectFileGivesDefinesAndVariantsAndWhatNoneCompilesIsGreyed() throws IOException {
    write(PROJECT, "formatVersion: 1\ndefines: {STEPS: 4}\nvariants: {FOG: [off, on]}\n");
    open(
        "a.frag",
        "#version 330\nint steps = STEPS;\n#ifdef FOG\nint fog = nope;\n#endif\n#ifdef NEVER\nunused\n#endif\nvoid main() {}\n");

    assertThat(shown("a.frag", "nope").lines())
        .containsExactlyInAnyOrder(
            "4 [nope] 'nope' is not declared (with FOG)", "7 [unused] left out by #if");
  }

  @Test
  void aMistakeInTheProjectFileIsShownUntilItIsMended() throws IOException {
    write(PROJECT, "formatVersion: 1\ndefnes: {}\n");
    open("a.frag", LAMPS);
    assertThat(shown("a.frag", "not checked"))
        .contains("shaderproof.yaml:2", "defnes")
        .hasLineCount(1);

    write(PROJECT, "formatVersion: 1\n");
    type(":write<CR>");
    assertThat(shown("a.frag", "")).isEmpty();
  }

  @Test
  void aRequestThatIsNotOfferedIsRefusedAsSuch() throws IOException {
    open("a.frag", LAMPS);

    assertThat(ask("foldingRange").asText()).isEqualTo("shaderproof does not offer this");
  }

  @Test
  void aProgramIsLinkedAndShadertoyCodeGetsItsUniforms() throws IOException {
    write(PROJECT, "formatVersion: 1\nlink: stem\n");
    write(
        "a.vert",
        "#version 330\nout vec2 uv;\nvoid main() { uv = vec2(0); gl_Position = vec4(0); }\n");
    open("a.frag", "#version 330\nin vec3 uv;\nvoid main() { gl_FragDepth = uv.x; }\n");
    assertThat(shown("a.frag", "uv")).startsWith("2 [uv]").contains("vec2");

    open("toy.glsl", "void mainImage(out vec4 c, vec2 p) { c = vec4(iTime); }\n");
    type("fTh");
    assertThat(shown("toy.glsl", "")).isEmpty();
    assertThat(ask("hover").at("/contents/value").asText()).contains("uniform highp float iTime");
  }

  @Test
  void aShaderInAProgramsStringHasEveryFeature() throws IOException {
    open(
        "a.js",
        """
        const gain = 1;\r
        const fragment = /* 😀 */ /* glsl */ `uniform float gain;\r
        void main() { gl_FragDepth = gain * gian; }`;\r
        """);
    assertThat(shown("a.js", "gian")).contains("3 [gian]");

    type("3Gf*2h");
    assertThat(ask("hover").at("/contents/value").asText()).contains("uniform float gain");
    assertThat(places(ask("definition"))).containsExactly("a.js:2");
    ask("codeAction");
    rename("level");
    assertThat(text("a.js"))
        .isEqualTo(
            """
        const gain = 1;
        const fragment = /* 😀 */ /* glsl */ `uniform float level;
        void main() { gl_FragDepth = level * level; }`;""");
  }
}

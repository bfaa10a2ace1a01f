package dev.shaderproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "the locale that the launcher picks is Linux's")
@Timeout(120)
class LauncherTest {
  @TempDir Path folder;

  /** The real launcher, over a jar that only points at the classes under test. */
  @BeforeEach
  void install() throws IOException {
    Path home = folder.resolve("shader proof");
    Path launcher = Files.createDirectories(home.resolve("bin")).resolve("shaderproof");
    Files.copy(Path.of("src/dist/bin/shaderproof"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));

    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectories(home.resolve("lib")).resolve("shaderproof.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    Files.writeString(folder.resolve("bad"), Workspace.INVALID);
  }

  private String shell(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SHADERPROOF_CLASS_DATA", "off");
    Process process = builder.redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void spacesAndAccentsInPathsSurviveALocaleThatCannotHoldThem(String locale) throws IOException {
    String output =
        shell(
            """
            name=$(printf 'caf\\303\\251 noir.frag'); mv bad "$name"
            env LC_ALL=%s ./link check "$name"; echo "status $?"; rm "$name"
            """
                .formatted(locale));

    assertThat(output).contains("caf\u00e9 noir.frag:3:38: error").endsWith("status 1\n");
  }

  @Test
  void checkingFilesLoadsNoParserOfOptionsNoJsonNoGlAndNoHttp() throws IOException {
    shell("SHADERPROOF_OPTS=-Xlog:class+load:file=classes ./link check -S frag -DX=1 -I. bad");

    assertThat(Files.readString(folder.resolve("classes")))
        .contains(" dev.shaderproof.glsl.")
        .doesNotContain(
            " picocli.", " com.fasterxml.", " org.lwjgl.", " io.javalin.", " java.net.http.")
        // Linking the first lambda loads some hundred classes.
        .doesNotContainPattern("dev\\.shaderproof\\S*\\$\\$Lambda");
  }

  @ParameterizedTest
  @CsvSource({
    "SHADERPROOF_OPTS=-XX:+UseContainerSupport\\ -XX:+ExplicitGCInvokesConcurrent, Parallel",
    "SHADERPROOF_OPTS=-Xmx128m, Parallel",
    "SHADERPROOF_OPTS=-mx128m, Parallel",
    "_JAVA_OPTIONS=-XX:MaxHeapSize=128m, Parallel",
    "_JAVA_OPTIONS=-XX:+UseSerialGC, Serial",
    "SHADERPROOF_OPTS=@options, G1"
  })
  void aServerTakesTheUsersOwnHeapAndCollector(String setting, String collector)
      throws IOException {
    Files.writeString(folder.resolve("options"), "-Xmx128m -XX:+UseG1GC");
    String run = " JAVA_TOOL_OPTIONS=-XX:+PrintCommandLineFlags ./link serve --list-limits";

    assertThat(shell(setting + run + "; echo \"status $?\""))
        .contains("-XX:+Use" + collector + "GC")
        .endsWith("status 0\n");
  }

  @Test
  void aServerOnOneCoreDoesNotOptimiseAllThatARequestRuns() throws IOException {
    assumeTrue(shell("taskset -c 0 echo yes").equals("yes\n"), "taskset cannot choose core 0");
    String run =
        "SHADERPROOF_OPTS=-XX:+PrintCommandLineFlags taskset -c 0 ./link serve --list-limits";

    assertThat(shell(run)).contains("dev.shaderproof.reference.").doesNotContain("jetty");
  }

  @Test
  void aReaderThatLeavesEarlyIsNoFault() throws IOException {
    assertThat(shell("{ ./link check -S frag bad; echo \"status $?\" >&2; } | true"))
        .isEqualTo("status 1\n");
  }

  @Test
  void aShaderMayComeThroughAPipeThatHasAName() throws IOException {
    assertThat(shell("cat bad | ./link check -S frag /dev/stdin"))
        .contains("/dev/stdin:3:38: error");
  }
}

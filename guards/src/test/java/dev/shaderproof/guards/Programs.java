package dev.shaderproof.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs programs as a user would: in a process of their own. */
final class Programs {
  private Programs() {}

  static List<String> java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    return command;
  }

  static List<String> shaderproof(String... arguments) {
    List<String> command = java("-cp", System.getProperty("java.class.path"), Main.class.getName());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Gives all that it printed, once it has ended with status 0. */
  static String succeed(Path folder, List<String> command)
      throws IOException, InterruptedException {
    return endWith(0, folder, command);
  }

  /** The same for any status. */
  static String endWith(int status, Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(status);
    return printed;
  }
}

package dev.shaderproof.http.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Runs a copied curl command as a user's shell would. */
final class Shell {
  private Shell() {}

  static void run(String command, Path folder, String token)
      throws IOException, InterruptedException {
    Browser.program("curl");
    ProcessBuilder builder =
        new ProcessBuilder("sh").directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("SHADERPROOF_TOKEN", token);
    builder.environment().put("no_proxy", "127.0.0.1");
    Process shell = builder.start();
    try (OutputStream typed = shell.getOutputStream()) {
      typed.write(command.getBytes(UTF_8));
    }
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(output).isZero();
  }
}

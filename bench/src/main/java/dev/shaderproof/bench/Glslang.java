package dev.shaderproof.bench;

import dev.shaderproof.api.Stage;
import dev.shaderproof.api.StageNames;
import dev.shaderproof.glsl.ShaderSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The peer, on copies of some shaders: it gives up at a file name that it does not know. */
final class Glslang implements AutoCloseable {

  private final Path copies = Files.createTempDirectory("checker-bench");
  private final List<String> command = new ArrayList<>(List.of("glslangValidator"));

  Glslang(List<ShaderSource> shaders) throws IOException {
    for (ShaderSource shader : shaders) {
      String name =
          command.size() + "." + StageNames.extension(Stage.valueOf(shader.stage().name()));
      command.add(name);
      Files.writeString(copies.resolve(name), CheckerBench.textOf(shader));
    }
  }

  /** The milliseconds that one process takes for them all. */
  double time() throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .directory(copies.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    // 2 says that it refuses a shader, after which it goes on to the others.
    if (status != 0 && status != 2) {
      throw new IOException("glslangValidator ended with status " + status);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  @Override
  public void close() throws IOException {
    for (String name : command.subList(1, command.size())) {
      Files.deleteIfExists(copies.resolve(name));
    }
    Files.delete(copies);
  }
}

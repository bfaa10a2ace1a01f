package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shaderproof.engine.config.EngineConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, disabledReason = "it reads /proc")
class RasterThreadsTest {

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  @Test
  void aThreadForEachCoreIsKeptToItAndAnyOtherNumberIsLeftFree() throws IOException {
    String all = coresOf(Path.of("/proc/self"));
    assumeTrue(
        CORES > 1 && CORES < 16 && all.equals("0-" + (CORES - 1)),
        "it needs 2 to 15 cores, and no quota");

    assertThat(coresOfThreads(CORES)).hasSize(CORES).doesNotHaveDuplicates().doesNotContain(all);
    assertThat(coresOfThreads(CORES + 1)).hasSize(CORES + 1).containsOnly(all);
  }

  private static List<String> coresOfThreads(int count) throws IOException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("LP_NUM_THREADS", Integer.toString(count));
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    List<String> cores = new ArrayList<>();
    try (Engine engine = new Engine(EngineConfig.defaults().withEnvironment(environment))) {
      engine.render(
          job("'driver': 'llvmpipe'", fragment("out vec4 c; void main() { c = vec4(1); }")));
      ProcessHandle worker =
          ProcessHandle.current()
              .children()
              .filter(child -> !others.contains(child))
              .findFirst()
              .orElseThrow();
      try (Stream<Path> threads = Files.list(Path.of("/proc/" + worker.pid() + "/task"))) {
        for (Path thread : threads.toList()) {
          if (Files.readString(thread.resolve("comm")).startsWith("llvmpipe-")) {
            cores.add(coresOf(thread));
          }
        }
      }
    }
    return cores;
  }

  private static String coresOf(Path task) throws IOException {
    String key = "Cpus_allowed_list:";
    return Files.readAllLines(task.resolve("status")).stream()
        .filter(line -> line.startsWith(key))
        .findFirst()
        .orElseThrow()
        .substring(key.length())
        .strip();
  }
}

package dev.shaderproof.bench;

import dev.shaderproof.api.Job;
import dev.shaderproof.api.Json;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.StageNames;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ShaderServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times the checker on a folder of shaders beside {@code glslangValidator}. Usage: {@code
 * CheckerBench FOLDER}. Each shader is checked afresh, as a compilation unit.
 */
public final class CheckerBench {
  private static final CheckOptions OPTIONS = CheckOptions.builder().link(false).build();
  private static final int ROUNDS = 15;
  private static final int PASSES_PER_ROUND = 10;

  private CheckerBench() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      System.err.println("usage: CheckerBench FOLDER");
      System.exit(2);
    }
    List<ShaderSource> shaders = read(Path.of(args[0]));
    if (shaders.isEmpty()) {
      System.err.println("there is no shader with a stage's extension in " + args[0]);
      System.exit(2);
    }
    System.out.printf(
        Locale.ROOT,
        "%d shaders, %d characters, %d accepted; medians of %d warm rounds%n",
        shaders.size(),
        shaders.stream().mapToLong(shader -> textOf(shader).length()).sum(),
        accepted(shaders),
        ROUNDS);
    try (Glslang peer = new Glslang(shaders)) {
      race("in process, one thread", peer, () -> accepted(shaders));
      race(
          "keeping the whole analysis",
          peer,
          () -> shaders.forEach(shader -> GlslChecker.analyze(List.of(shader), OPTIONS)));
      overHttp(shaders, peer);
    }
  }

  static List<ShaderSource> read(Path folder) throws IOException {
    List<ShaderSource> shaders = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        Stage stage =
            StageNames.ofFile(file.toString()).map(api -> Stage.valueOf(api.name())).orElse(null);
        if (stage != null) {
          String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
          shaders.add(ShaderSource.of(stage, file.toString(), text));
        }
      }
    }
    return shaders;
  }

  static String textOf(ShaderSource shader) {
    return shader.parts().get(0).text();
  }

  static int accepted(List<ShaderSource> shaders) {
    int accepted = 0;
    for (ShaderSource shader : shaders) {
      accepted += GlslChecker.check(List.of(shader), OPTIONS).ok() ? 1 : 0;
    }
    return accepted;
  }

  static byte[] asJob(ShaderSource shader) throws IOException {
    Job job = Job.of(Shader.named(shader.name(), textOf(shader)));
    return Json.mapper().writeValueAsBytes(job.toBuilder().link(false).build());
  }

  /** The two take turns, since a shared machine's speed drifts. */
  private static void race(String name, Glslang peer, Cost.Work work) throws Exception {
    Cost.warm(work);
    List<Double> theirs = new ArrayList<>();
    List<Cost> ours = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      theirs.add(peer.time());
      List<Cost> passes = new ArrayList<>();
      for (int pass = 0; pass < PASSES_PER_ROUND; pass++) {
        passes.add(Cost.of(work));
      }
      ours.add(Cost.mean(passes));
    }
    Cost cost = Cost.median(ours);
    double peerMillis = RenderBench.median(theirs);
    System.out.printf(
        Locale.ROOT,
        "%-27s %6.1f ms, %3.0f MB allocated; glslangValidator %.0f ms: %4.1f times as fast%n",
        name,
        cost.millis(),
        cost.megabytes(),
        peerMillis,
        peerMillis / cost.millis());
  }

  private static void overHttp(List<ShaderSource> shaders, Glslang peer) throws Exception {
    List<byte[]> bodies = new ArrayList<>();
    for (ShaderSource shader : shaders) {
      bodies.add(asJob(shader));
    }
    try (Engine engine = new Engine(EngineConfig.defaults().withDiscoverDrivers(false));
        ShaderServer server = ShaderServer.start(engine, ServerConfig.builder().port(0).build())) {
      URL route = server.uri().resolve("/v1/check").toURL();
      race("over one HTTP connection", peer, () -> postAll(route, bodies));
    }
  }

  /** An answer that is read to its end leaves the connection open for the next request. */
  private static void postAll(URL route, List<byte[]> bodies) throws IOException {
    for (byte[] body : bodies) {
      HttpURLConnection connection = (HttpURLConnection) route.openConnection();
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body);
      }
      try (InputStream in = connection.getInputStream()) {
        in.readAllBytes();
      }
    }
  }
}

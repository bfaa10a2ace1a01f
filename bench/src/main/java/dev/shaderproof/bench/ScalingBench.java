package dev.shaderproof.bench;

import dev.shaderproof.bench.render.Connection;
import dev.shaderproof.bench.render.LaunchedServer;
import dev.shaderproof.bench.render.ServiceLoop;
import dev.shaderproof.glsl.ShaderSource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Checks a large generated shader beside one a tenth its size, on a server and in this process. Its
 * one argument is the launcher.
 */
public final class ScalingBench {

  private static final int TIMES = 10;
  private static final int WARM_UP_ROUNDS = 15;
  private static final int ROUNDS = 25;

  private record Kind(String name, int size, IntFunction<ShaderSource> shaderOfSize) {}

  private interface Checker {
    Cost.Work of(ShaderSource shader) throws Exception;
  }

  private ScalingBench() {}

  public static void main(String[] args) throws Exception {
    List<Kind> kinds =
        List.of(
            new Kind("functions", 2500, GeneratedShaders::functions),
            new Kind("locals", 20_000, GeneratedShaders::locals));
    try (LaunchedServer server = LaunchedServer.start(args[0])) {
      Connection connection = new Connection(server.uri());
      for (Kind kind : kinds) {
        compare(kind, "on a server", shader -> onServer(connection, shader));
        System.out.println();
      }
    }
    for (Kind kind : kinds) {
      Cost.warm(inProcess(kind.shaderOfSize().apply(kind.size())));
      Cost times = compare(kind, "in process", ScalingBench::inProcess);
      System.out.printf(
          Locale.ROOT,
          "; %.1f times the thread's CPU time, %.1f times the allocation%n",
          times.cpuMillis(),
          times.megabytes());
    }
  }

  private static Cost.Work onServer(Connection connection, ShaderSource shader) throws Exception {
    byte[] job = CheckerBench.asJob(shader);
    return () -> {
      CharSequence answer =
          StandardCharsets.UTF_8.decode(connection.post("/v1/check", ServiceLoop.JSON, job));
      requireAccepted(answer.toString().startsWith("{\"ok\":true"));
    };
  }

  private static Cost.Work inProcess(ShaderSource shader) {
    return () -> requireAccepted(CheckerBench.accepted(List.of(shader)) == 1);
  }

  private static void requireAccepted(boolean accepted) {
    if (!accepted) {
      throw new IllegalStateException("a generated shader is rejected");
    }
  }

  /** Gives the ratios. They are of totals, since a median would leave collections out. */
  private static Cost compare(Kind kind, String where, Checker checker) throws Exception {
    Cost.Work small = checker.of(kind.shaderOfSize().apply(kind.size() / TIMES));
    Cost.Work large = checker.of(kind.shaderOfSize().apply(kind.size()));
    List<Cost> smalls = new ArrayList<>();
    List<Cost> larges = new ArrayList<>();
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (int i = 0; i < TIMES; i++) {
        smalls.add(Cost.of(small));
      }
      larges.add(Cost.of(large));
    }
    Cost one = Cost.mean(smalls.subList(TIMES * WARM_UP_ROUNDS, smalls.size()));
    Cost ten = Cost.mean(larges.subList(WARM_UP_ROUNDS, larges.size()));
    Cost times =
        new Cost(
            ten.millis() / one.millis(),
            ten.cpuMillis() / one.cpuMillis(),
            ten.megabytes() / one.megabytes());
    System.out.printf(
        Locale.ROOT,
        "%d %s, %s: %.1f to %.1f ms, %.1f times",
        kind.size(),
        kind.name(),
        where,
        one.millis(),
        ten.millis(),
        times.millis());
    return times;
  }
}

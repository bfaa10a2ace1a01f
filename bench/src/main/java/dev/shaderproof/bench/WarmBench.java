package dev.shaderproof.bench;

import dev.shaderproof.bench.render.Connection;
import dev.shaderproof.bench.render.LaunchedServer;
import dev.shaderproof.bench.render.ServiceLoop;
import dev.shaderproof.glsl.ShaderSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times a new server's first passes over a folder of shaders, from the moment that /readyz says
 * yes, beside {@code glslangValidator}. Usage: {@code WarmBench LAUNCHER FOLDER}.
 */
public final class WarmBench {
  private static final int SERVERS = 3;
  private static final int FIRST_PASSES = 3;
  private static final List<Integer> REPORTED_PASSES = List.of(1, 2, 3, 20);

  private WarmBench() {}

  public static void main(String[] args) throws Exception {
    List<ShaderSource> shaders = args.length == 2 ? CheckerBench.read(Path.of(args[1])) : List.of();
    if (shaders.isEmpty()) {
      System.err.println("usage: WarmBench LAUNCHER FOLDER, with shaders in the folder");
      System.exit(2);
    }
    List<byte[]> bodies = new ArrayList<>();
    for (ShaderSource shader : shaders) {
      bodies.add(CheckerBench.asJob(shader));
    }
    try (Glslang peer = new Glslang(shaders)) {
      for (int run = 0; run < SERVERS; run++) {
        race(args[0], bodies, peer);
      }
    }
  }

  /**
   * The peer runs before each server and right after its first passes, since a shared machine's
   * speed drifts.
   */
  private static void race(String launcher, List<byte[]> bodies, Glslang peer) throws Exception {
    List<Double> theirs = new ArrayList<>(List.of(peer.time(), peer.time()));
    List<Double> ours = new ArrayList<>();
    try (LaunchedServer server = LaunchedServer.start(launcher)) {
      System.out.printf(Locale.ROOT, "ready in %.1f s", server.untilReady().toMillis() / 1e3);
      Connection connection = new Connection(server.uri());
      while (ours.size() < REPORTED_PASSES.get(REPORTED_PASSES.size() - 1)) {
        ours.add(
            Cost.of(
                    () ->
                        bodies.forEach(
                            body -> connection.post("/v1/check", ServiceLoop.JSON, body)))
                .millis());
        if (ours.size() == FIRST_PASSES) {
          theirs.addAll(List.of(peer.time(), peer.time(), peer.time()));
        }
      }
    }
    double peerMillis = RenderBench.median(theirs);
    System.out.printf(Locale.ROOT, "; glslangValidator %.0f ms", peerMillis);
    for (int pass : REPORTED_PASSES) {
      double millis = ours.get(pass - 1);
      System.out.printf(
          Locale.ROOT, "; pass %d: %.0f ms, %.1f times as fast", pass, millis, peerMillis / millis);
    }
    System.out.println();
  }
}

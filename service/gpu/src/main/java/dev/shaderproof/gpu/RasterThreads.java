package dev.shaderproof.gpu;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * llvmpipe's threads. They are woken by a thread that is about to sleep, so Linux often puts two on
 * one core, and the frame is over before it moves one.
 */
final class RasterThreads {

  private static final Pattern NAME = Pattern.compile("llvmpipe-(\\d{1,3})\\s*");

  private RasterThreads() {}

  /** Gives each a core of its own, if there is one for each core. Fewer are better left free. */
  static void spread() {
    int[] cores = CLibrary.allowedCores().stream().toArray();
    Map<Integer, Integer> ranks = cores.length > 1 ? ranksByThread() : Map.of();
    if (Set.copyOf(ranks.values()).size() == cores.length) {
      ranks.forEach((thread, rank) -> CLibrary.keepToCore(thread, cores[rank % cores.length]));
    }
  }

  private static Map<Integer, Integer> ranksByThread() {
    Map<Integer, Integer> ranks = new HashMap<>();
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
      for (Path thread : threads) {
        Matcher name = NAME.matcher(Files.readString(thread.resolve("comm")));
        if (name.matches()) {
          ranks.put(
              Integer.valueOf(thread.getFileName().toString()), Integer.valueOf(name.group(1)));
        }
      }
      return ranks;
    } catch (IOException e) {
      // A thread has just ended, or there is no /proc. The system then places them as it likes.
      return Map.of();
    }
  }
}

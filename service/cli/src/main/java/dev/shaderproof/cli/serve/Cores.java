package dev.shaderproof.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** What Linux lets this process run on. */
final class Cores {
  private static final String ALLOWED = "Cpus_allowed_list:";

  private Cores() {}

  /** Whether there are several, with no quota that is a whole core or more below them. */
  static boolean areFreeToSpin() {
    try {
      return areFreeToSpin(
          Runtime.getRuntime().availableProcessors(),
          Files.readAllLines(Path.of("/proc/self/status")),
          Files.readString(Path.of("/sys/devices/system/cpu/online")));
    } catch (IOException e) {
      return false;
    }
  }

  /** A quota shows in that Java counts fewer cores than the process may run on. */
  static boolean areFreeToSpin(int counted, List<String> status, String online) {
    for (String line : status) {
      if (line.startsWith(ALLOWED)) {
        BitSet usable = parse(line.substring(ALLOWED.length()));
        usable.and(parse(online));
        return counted > 1 && counted == usable.cardinality();
      }
    }
    return false;
  }

  /** Reads a list such as {@code 0-3,8}. What is no number or range names no core. */
  private static BitSet parse(String list) {
    BitSet cores = new BitSet();
    for (String range : list.strip().split(",", -1)) {
      if (range.matches("\\d{1,5}(-\\d{1,5})?")) {
        String[] ends = range.split("-", -1);
        cores.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
      }
    }
    return cores;
  }
}

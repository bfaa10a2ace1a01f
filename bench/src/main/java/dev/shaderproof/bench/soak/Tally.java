package dev.shaderproof.bench.soak;

import java.util.Arrays;
import java.util.Locale;

/** How many jobs of each kind had each result. */
final class Tally {
  private final int[][] counts = new int[Kind.values().length][Result.values().length];

  synchronized void add(Kind kind, Result result) {
    counts[kind.ordinal()][result.ordinal()]++;
  }

  synchronized int count(Result result) {
    return Arrays.stream(counts).mapToInt(row -> row[result.ordinal()]).sum();
  }

  int wrong() {
    return count(Result.WRONG);
  }

  int total() {
    return Arrays.stream(Result.values()).mapToInt(this::count).sum();
  }

  synchronized void print() {
    row("", Arrays.stream(Result.values()).map(Tally::label).toArray());
    for (Kind kind : Kind.values()) {
      row(label(kind), Arrays.stream(counts[kind.ordinal()]).boxed().toArray());
    }
    row("all", Arrays.stream(Result.values()).map(this::count).toArray());
  }

  private static void row(String title, Object[] cells) {
    System.out.printf("%-20s", title);
    System.out.printf("%13s".repeat(cells.length) + "%n", cells);
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

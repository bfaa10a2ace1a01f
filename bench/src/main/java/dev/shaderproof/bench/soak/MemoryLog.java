package dev.shaderproof.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;

/** The resident memory of the server and its workers together, through the run. */
final class MemoryLog {
  private static final int QUARTERS = 4;

  private final List<List<Long>> quarters = new ArrayList<>();
  private final LongSummaryStatistics all = new LongSummaryStatistics();

  MemoryLog() {
    for (int i = 0; i < QUARTERS; i++) {
      quarters.add(new ArrayList<>());
    }
  }

  synchronized void add(double progress, long bytes) {
    quarters.get(Math.min((int) (progress * QUARTERS), QUARTERS - 1)).add(bytes);
    all.accept(bytes);
  }

  synchronized long peak() {
    return all.getMax();
  }

  /** The last quarter against the second: the first is still warming up. */
  double growth() {
    return median(3) / median(1);
  }

  void print() {
    System.out.printf(
        "resident memory, median of each quarter: %.0f, %.0f, %.0f, %.0f MB; peak %.0f MB%n",
        median(0) / 1e6, median(1) / 1e6, median(2) / 1e6, median(3) / 1e6, peak() / 1e6);
  }

  private synchronized double median(int quarter) {
    List<Long> sorted = quarters.get(quarter).stream().sorted().toList();
    return sorted.isEmpty() ? Double.NaN : sorted.get(sorted.size() / 2).doubleValue();
  }
}

package dev.shaderproof.bench.soak;

import java.util.ArrayList;
import java.util.List;

/** The resident memory of the server and its workers together, through the run. */
final class MemoryLog {
  private static final int QUARTERS = 4;

  record Sample(long serverBytes, int workers, long workerBytes) {
    long bytes() {
      return serverBytes + workerBytes;
    }
  }

  private final List<List<Long>> quarters = new ArrayList<>();
  private Sample peak = new Sample(0, 0, 0);

  MemoryLog() {
    for (int i = 0; i < QUARTERS; i++) {
      quarters.add(new ArrayList<>());
    }
  }

  synchronized void add(double progress, Sample sample) {
    quarters.get(Math.min((int) (progress * QUARTERS), QUARTERS - 1)).add(sample.bytes());
    if (sample.bytes() > peak.bytes()) {
      peak = sample;
    }
  }

  synchronized long peak() {
    return peak.bytes();
  }

  /** The last quarter against the second: the first is still warming up. */
  double growth() {
    return median(3) / median(1);
  }

  synchronized void print() {
    System.out.printf(
        "resident memory, median of each quarter: %.0f, %.0f, %.0f, %.0f MB%n",
        median(0) / 1e6, median(1) / 1e6, median(2) / 1e6, median(3) / 1e6);
    System.out.printf(
        "its peak: %.0f MB, of which the server had %.0f, and %d workers %.0f%n",
        peak() / 1e6, peak.serverBytes() / 1e6, peak.workers(), peak.workerBytes() / 1e6);
  }

  private synchronized double median(int quarter) {
    List<Long> sorted = quarters.get(quarter).stream().sorted().toList();
    return sorted.isEmpty() ? Double.NaN : sorted.get(sorted.size() / 2).doubleValue();
  }
}

package dev.shaderproof.engine.run;

/** Measures the phases of a job one after another, in milliseconds. */
final class Stopwatch {
  private final long start = System.nanoTime();
  private long mark = start;

  /** The time since the last lap. */
  double lap() {
    long previous = mark;
    mark = System.nanoTime();
    return millis(mark - previous);
  }

  double total() {
    return millis(System.nanoTime() - start);
  }

  private static double millis(long nanos) {
    return Math.round(nanos / 1e3) / 1e3;
  }
}

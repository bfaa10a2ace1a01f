package dev.shaderproof.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What some work took: time on the clock, and this thread's processor time and allocation. */
record Cost(double millis, double cpuMillis, double megabytes) {

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();
  private static final long WINDOW_NANOS = 2_000_000_000L;
  private static final long QUIET_JIT_MILLIS = 40;
  private static final int QUIET_WINDOWS = 2;
  private static final int MOST_WINDOWS = 45;

  interface Work {
    void run() throws Exception;
  }

  static Cost of(Work work) throws Exception {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    long cpu = THREADS.getCurrentThreadCpuTime();
    long wall = System.nanoTime();
    work.run();
    return new Cost(
        (System.nanoTime() - wall) / 1e6,
        (THREADS.getCurrentThreadCpuTime() - cpu) / 1e6,
        (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }

  static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::millis),
        median(costs, Cost::cpuMillis),
        median(costs, Cost::megabytes));
  }

  static Cost mean(List<Cost> costs) {
    return new Cost(
        mean(costs, Cost::millis), mean(costs, Cost::cpuMillis), mean(costs, Cost::megabytes));
  }

  private static double mean(List<Cost> costs, ToDoubleFunction<Cost> part) {
    return costs.stream().mapToDouble(part).average().orElseThrow();
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
    return RenderBench.median(costs.stream().map(part::applyAsDouble).toList());
  }

  /**
   * Repeats the work until the JIT compiler has all but stopped, which takes a slow machine longer.
   */
  static void warm(Work work) throws Exception {
    int quiet = 0;
    for (int window = 0; window < MOST_WINDOWS && quiet < QUIET_WINDOWS; window++) {
      long compiling = JIT.getTotalCompilationTime();
      long start = System.nanoTime();
      while (System.nanoTime() - start < WINDOW_NANOS) {
        work.run();
      }
      quiet = JIT.getTotalCompilationTime() - compiling < QUIET_JIT_MILLIS ? quiet + 1 : 0;
    }
    if (quiet < QUIET_WINDOWS) {
      System.out.println("(the JIT compiler was still at work during the next line)");
    }
  }
}

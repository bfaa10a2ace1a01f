package dev.shaderproof.engine.driver;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs checks every few milliseconds, on one thread. Most calls to a worker end long before a tick,
 * so starting and ending a check wakes no thread, unless the watchdog has dozed off.
 */
final class Watchdog {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final int QUIET_TICKS_BEFORE_DOZING = 50;
  private static final Set<Runnable> CHECKS = ConcurrentHashMap.newKeySet();
  private static final Thread THREAD =
      WorkerProcess.daemon("shaderproof-watchdog", Watchdog::patrol);
  private static volatile boolean dozing;

  static {
    THREAD.start();
  }

  private Watchdog() {}

  static void start(Runnable check) {
    CHECKS.add(check);
    if (dozing) {
      LockSupport.unpark(THREAD);
    }
  }

  /** Once this returns the check is not running, so it cannot kill the worker's next job. */
  static void end(Runnable check) {
    synchronized (check) {
      CHECKS.remove(check);
    }
  }

  private static void run(Runnable check) {
    synchronized (check) {
      if (CHECKS.contains(check)) {
        check.run();
      }
    }
  }

  private static void patrol() {
    int quietTicks = 0;
    while (true) {
      LockSupport.parkNanos(TICK_NANOS);
      quietTicks = CHECKS.isEmpty() ? quietTicks + 1 : 0;
      try {
        CHECKS.forEach(Watchdog::run);
      } catch (OutOfMemoryError e) {
        // Some request has filled the heap for a moment. Deadlines must outlast that.
        continue;
      }
      if (quietTicks > QUIET_TICKS_BEFORE_DOZING) {
        dozing = true;
        if (CHECKS.isEmpty()) {
          LockSupport.park();
        }
        dozing = false;
        quietTicks = 0;
      }
    }
  }
}

package dev.shaderproof.engine.driver;

/**
 * One driver's pool at a moment. The counts of events only grow.
 *
 * @param workers processes that are ready or busy
 * @param queued jobs waiting for a worker
 * @param crashes workers that died, or were killed for their size
 * @param recycled workers replaced for their age or size between jobs
 */
public record PoolStats(
    String driver,
    int workers,
    int busy,
    int queued,
    long timeouts,
    long crashes,
    long recycled,
    long cacheHits,
    long cacheMisses) {

  public long restarts() {
    return timeouts + crashes + recycled;
  }
}

package dev.shaderproof.bench.soak;

/** How a job of the soak run ended. */
enum Result {
  /** With exactly the answer that its tag calls for. */
  RIGHT,
  DRIVER_CRASH,
  /** Of a job that is not endless: only an overloaded machine does this. */
  TIMEOUT,
  /** With 429 or 503, and Retry-After. */
  BUSY,
  WRONG
}

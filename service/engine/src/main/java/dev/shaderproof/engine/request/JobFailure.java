package dev.shaderproof.engine.request;

import dev.shaderproof.api.Phase;

/** Ends a job whose errors are already in its {@link Report}. */
public final class JobFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Phase phase;

  public JobFailure(Phase phase) {
    super(null, null, false, false);
    this.phase = phase;
  }

  public Phase phase() {
    return phase;
  }
}

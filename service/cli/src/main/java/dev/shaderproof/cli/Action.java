package dev.shaderproof.cli;

/** A command whose options have been filled in. */
interface Action {
  /** Returns an {@link ExitStatus}. */
  int run(Context context) throws InterruptedException;
}

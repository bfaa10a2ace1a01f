package dev.shaderproof.engine;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Job;
import dev.shaderproof.engine.driver.FrameLoan;

/** A service whose drivers are near enough to lend what they draw. */
public interface FrameLender {

  /** Renders, and may put the first framebuffer's raw pixels in the loan instead of the answer. */
  Answer render(Job job, FrameLoan loan);
}

package dev.shaderproof.engine.request;

import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.WireName;

/** What is asked of a job. */
public enum Route implements WireName {
  CHECK,
  COMPILE,
  RENDER,
  COMPUTE;

  public static Route of(JobKind kind) {
    return switch (kind) {
      case COMPILE -> COMPILE;
      case RENDER -> RENDER;
      case COMPUTE -> COMPUTE;
    };
  }

  /** Whether the program is drawn or dispatched. */
  public boolean runs() {
    return this == RENDER || this == COMPUTE;
  }
}

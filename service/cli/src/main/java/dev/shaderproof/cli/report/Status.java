package dev.shaderproof.cli.report;

import dev.shaderproof.api.WireName;

/** What came of one shader, program or job. */
public enum Status implements WireName {
  PASSED,
  FAILED,
  SKIPPED,
  /** It could not be judged. */
  ERROR
}

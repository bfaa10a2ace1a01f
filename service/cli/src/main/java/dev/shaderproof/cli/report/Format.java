package dev.shaderproof.cli.report;

import dev.shaderproof.api.WireName;

/** The forms that a report can take. */
public enum Format implements WireName {
  TEXT,
  JSON,
  SARIF,
  JUNIT,
  GITHUB
}

package dev.shaderproof.glsl.diagnostic;

/** How much a diagnostic matters. Only an error fails a check. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}

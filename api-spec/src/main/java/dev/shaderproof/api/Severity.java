package dev.shaderproof.api;

/** How grave a diagnostic is. Only errors fail a job. */
public enum Severity implements WireName {
  ERROR,
  WARNING,
  INFO
}

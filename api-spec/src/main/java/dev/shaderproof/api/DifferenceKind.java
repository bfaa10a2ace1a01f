package dev.shaderproof.api;

/** What two drivers disagree on. */
public enum DifferenceKind implements WireName {
  VERDICT,
  PIXELS,
  VALUES
}

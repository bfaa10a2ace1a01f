package dev.shaderproof.api;

/** When a depth comparison passes. */
public enum CompareFunction implements WireName {
  NEVER,
  LESS,
  EQUAL,
  LESS_EQUAL,
  GREATER,
  NOT_EQUAL,
  GREATER_EQUAL,
  ALWAYS
}

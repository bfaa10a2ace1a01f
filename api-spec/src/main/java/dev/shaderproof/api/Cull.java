package dev.shaderproof.api;

/** Which faces are discarded. */
public enum Cull implements WireName {
  NONE,
  FRONT,
  BACK
}

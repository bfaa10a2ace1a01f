package dev.shaderproof.api;

/** The order of the vertices of a front face. */
public enum Winding implements WireName {
  COUNTER_CLOCKWISE,
  CLOCKWISE
}

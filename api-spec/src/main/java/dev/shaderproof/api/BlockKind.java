package dev.shaderproof.api;

/** The storage of an interface block. */
public enum BlockKind implements WireName {
  UNIFORM,
  BUFFER
}

package dev.shaderproof.api;

/** What each driver does in a comparison. */
public enum JobKind implements WireName {
  COMPILE,
  RENDER,
  COMPUTE
}

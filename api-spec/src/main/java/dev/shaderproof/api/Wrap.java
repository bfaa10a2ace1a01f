package dev.shaderproof.api;

/** What lies outside a texture. */
public enum Wrap implements WireName {
  REPEAT,
  MIRRORED_REPEAT,
  CLAMP_TO_EDGE,
  CLAMP_TO_BORDER
}

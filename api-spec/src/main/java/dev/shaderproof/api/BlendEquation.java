package dev.shaderproof.api;

/** How the two weighted colours are combined. */
public enum BlendEquation implements WireName {
  ADD,
  SUBTRACT,
  REVERSE_SUBTRACT,
  MIN,
  MAX
}

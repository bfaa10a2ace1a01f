package dev.shaderproof.api;

/**
 * Where the first row of texel data goes: at t = 1, so that a picture appears upright (top-down),
 * or at t = 0 (bottom-up).
 */
public enum RowOrder implements WireName {
  TOP_DOWN,
  BOTTOM_UP
}

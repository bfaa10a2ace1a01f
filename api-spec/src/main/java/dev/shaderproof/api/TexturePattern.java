package dev.shaderproof.api;

/** A built-in texture, the same on every run. */
public enum TexturePattern implements WireName {
  CHECKER,
  NOISE
}

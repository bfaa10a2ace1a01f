package dev.shaderproof.api;

/** Which channels a depth texture fills in legacy GLSL. */
public enum DepthMode implements WireName {
  LUMINANCE,
  INTENSITY,
  ALPHA,
  RED
}

package dev.shaderproof.api;

/** The flavour of GLSL that a job is written in. */
public enum Dialect implements WireName {
  GLSL,
  WEBGL,
  SHADERTOY
}

package dev.shaderproof.api;

/** The vertex that gives a primitive its flat outputs. Desktop GLSL only. */
public enum ProvokingVertex implements WireName {
  FIRST,
  LAST
}

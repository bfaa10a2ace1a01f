package dev.shaderproof.api;

/** A built-in mesh, with positions, normals and texture coordinates. */
public enum Shape implements WireName {
  QUAD,
  CUBE,
  SPHERE
}

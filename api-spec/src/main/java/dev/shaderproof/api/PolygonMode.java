package dev.shaderproof.api;

/** How polygons are drawn. Desktop GLSL only. */
public enum PolygonMode implements WireName {
  FILL,
  LINE,
  POINT
}

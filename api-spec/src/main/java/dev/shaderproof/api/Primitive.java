package dev.shaderproof.api;

/** How vertices are joined. The last three need the compatibility profile. */
public enum Primitive implements WireName {
  POINTS,
  LINES,
  LINE_STRIP,
  LINE_LOOP,
  TRIANGLES,
  TRIANGLE_STRIP,
  TRIANGLE_FAN,
  LINES_ADJACENCY,
  LINE_STRIP_ADJACENCY,
  TRIANGLES_ADJACENCY,
  TRIANGLE_STRIP_ADJACENCY,
  PATCHES,
  QUADS,
  QUAD_STRIP,
  POLYGON
}

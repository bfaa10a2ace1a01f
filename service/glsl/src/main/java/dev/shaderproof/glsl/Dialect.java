package dev.shaderproof.glsl;

/** Which rules apply besides those of the shader's version. */
public enum Dialect {
  /** None. */
  GLSL,
  /** The restrictions of WebGL 1 on GLSL ES 1.00, and of WebGL 2 on GLSL ES 3.00. */
  WEBGL
}

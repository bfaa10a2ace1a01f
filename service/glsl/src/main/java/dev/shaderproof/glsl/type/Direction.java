package dev.shaderproof.glsl.type;

/** Which way a parameter's value travels. */
public enum Direction {
  IN,
  OUT,
  INOUT;

  public boolean reads() {
    return this != OUT;
  }

  public boolean writes() {
    return this != IN;
  }
}

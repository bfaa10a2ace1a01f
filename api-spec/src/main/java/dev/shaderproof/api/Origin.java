package dev.shaderproof.api;

/** Who raised a diagnostic. */
public enum Origin implements WireName {
  CHECKER,
  DRIVER,
  SERVICE
}

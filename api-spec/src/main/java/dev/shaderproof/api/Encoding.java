package dev.shaderproof.api;

/** How pixels are packed. Rows run top to bottom in both; raw is packed and little-endian. */
public enum Encoding implements WireName {
  PNG,
  RAW
}

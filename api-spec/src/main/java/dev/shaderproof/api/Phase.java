package dev.shaderproof.api;

/** The part of a job that failed. */
public enum Phase implements WireName {
  CHECK,
  INPUTS,
  COMPILE,
  LINK,
  RUN
}

package dev.shaderproof.api;

/** A stage of the pipeline. */
public enum Stage implements WireName {
  VERTEX,
  TESS_CONTROL,
  TESS_EVALUATION,
  GEOMETRY,
  FRAGMENT,
  COMPUTE
}

package dev.shaderproof.api;

/** A kind of GL context. The source of a job decides which one it gets. */
public enum ContextKind implements WireName {
  CORE,
  COMPATIBILITY,
  ES
}

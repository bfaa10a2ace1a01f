package dev.shaderproof.glsl.source;

/** A second place that explains a diagnostic: an earlier declaration, a macro, an include. */
public record Note(String message, Place place) {}

package dev.shaderproof.conform;

/** A frame that explains an outcome. */
public record Picture(String caption, byte[] png) {}

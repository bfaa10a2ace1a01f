package dev.shaderproof.gpu.protocol;

/** The status of a compile or a link, and the driver's own words. */
public record BuildLog(boolean ok, String text) {}

package dev.shaderproof.engine;

/** Whether jobs can run on the default driver; {@code detail} says on which, or why not. */
public record Readiness(boolean ready, String detail) {}

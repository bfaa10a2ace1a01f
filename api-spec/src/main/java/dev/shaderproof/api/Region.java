package dev.shaderproof.api;

/** A rectangle in gl_FragCoord pixels: x and y are its lower left corner. */
public record Region(int x, int y, int width, int height) {}

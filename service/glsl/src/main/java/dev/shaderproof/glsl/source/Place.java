package dev.shaderproof.glsl.source;

/**
 * A range in a user's file. Lines and columns count from 1, and the end column is exclusive.
 * Columns count UTF-16 units, as editors and SARIF do.
 */
public record Place(String file, int line, int column, int endLine, int endColumn) {}

/**
 * The type checker: one pass from the syntax tree to the typed tree, split by subject.
 *
 * <p>A feature that the version lacks is reported and then treated as allowed. Anything else that
 * is wrong gets the error type, about which nothing more is said, so errors do not cascade.
 */
package dev.shaderproof.glsl.check;

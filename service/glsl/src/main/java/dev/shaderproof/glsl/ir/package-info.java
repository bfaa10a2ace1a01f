/**
 * A checked shader: the typed tree and its symbols, on which linking, reflection and lints work.
 *
 * <p>Only the checker calls the methods that change a symbol; afterwards all of it is read-only.
 * Compare nodes and symbols with {@code ==}.
 */
package dev.shaderproof.glsl.ir;

/**
 * The built-in functions, variables, constants and structs, each declared once in a table. {@link
 * dev.shaderproof.glsl.builtin.Builtins} is the way in. A row is parsed when a shader first uses
 * its name, and the result is shared by all threads.
 */
package dev.shaderproof.glsl.builtin;

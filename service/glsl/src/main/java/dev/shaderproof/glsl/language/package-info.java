/**
 * Which GLSL a shader is written in: its stage, version and extensions, and the one table of what
 * each of them allows. No other package compares version numbers.
 */
package dev.shaderproof.glsl.language;

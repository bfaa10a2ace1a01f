/**
 * Warnings about legal code whose result differs between drivers. A false warning costs trust, so
 * wherever an analysis cannot tell, it assumes that the code is right.
 */
package dev.shaderproof.glsl.lint;

/** Reads, writes and compares packed pixels of any format. */
package dev.shaderproof.engine.pixel;

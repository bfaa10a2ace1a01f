/** Users' text, and the way back from any token to its file, line and column. */
package dev.shaderproof.glsl.source;

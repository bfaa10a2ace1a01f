/** What WebGL 1 and 2 forbid of GLSL ES 1.00 and 3.00. */
package dev.shaderproof.glsl.webgl;

/** Constant values, and folding with the exact arithmetic of GLSL's 32-bit and 64-bit types. */
package dev.shaderproof.glsl.constant;

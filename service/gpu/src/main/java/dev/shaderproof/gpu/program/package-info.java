/** Compiling, linking and reflection, and the uniform values of cached programs. */
package dev.shaderproof.gpu.program;

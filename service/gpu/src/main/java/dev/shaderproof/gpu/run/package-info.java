/** Runs a list of commands, and leaves nothing of it behind. */
package dev.shaderproof.gpu.run;

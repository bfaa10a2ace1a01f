/** From a job's sources to checked programs, and to the text that a driver gets. */
package dev.shaderproof.engine.program;

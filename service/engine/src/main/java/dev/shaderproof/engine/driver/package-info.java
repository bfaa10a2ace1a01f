/** Finds the machine's drivers, and keeps a pool of worker processes for each. */
package dev.shaderproof.engine.driver;

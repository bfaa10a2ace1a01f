/** Reads the compile and link logs of every vendor's driver. */
package dev.shaderproof.engine.log;

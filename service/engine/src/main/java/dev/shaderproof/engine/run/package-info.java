/**
 * Takes a job through its phases: plans a worker's commands, and makes an answer of the results.
 */
package dev.shaderproof.engine.run;

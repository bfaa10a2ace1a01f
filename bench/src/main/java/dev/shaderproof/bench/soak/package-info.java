/** The soak run, which {@code scripts/soak} starts. */
package dev.shaderproof.bench.soak;

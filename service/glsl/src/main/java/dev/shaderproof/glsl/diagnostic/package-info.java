/** Rules, the sink that passes report to, and the limits that they work within. */
package dev.shaderproof.glsl.diagnostic;

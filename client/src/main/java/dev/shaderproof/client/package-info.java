/** A Shaderproof server as a {@link dev.shaderproof.api.ShaderService}, for users' own builds. */
package dev.shaderproof.client;

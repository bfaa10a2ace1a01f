/** {@link dev.shaderproof.api.ShaderService} in process. Start at {@link Engine}. */
package dev.shaderproof.engine;

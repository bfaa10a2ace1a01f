/** One job or expression on several drivers of any {@code ShaderService}, and who is right. */
package dev.shaderproof.engine.compare;

/** What a shader or a program asks of the application: uniforms, inputs, outputs and blocks. */
package dev.shaderproof.glsl.reflect;

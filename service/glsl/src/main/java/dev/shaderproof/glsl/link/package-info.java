/** The rules that hold between declarations of different shaders, and for a program as a whole. */
package dev.shaderproof.glsl.link;

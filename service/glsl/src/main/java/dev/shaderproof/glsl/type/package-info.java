/** GLSL's types, and the rules that relate them: conversions, operators and overloads. */
package dev.shaderproof.glsl.type;

/** From users' files to tokens: the lexer, directives, macros and includes. */
package dev.shaderproof.glsl.preprocess;

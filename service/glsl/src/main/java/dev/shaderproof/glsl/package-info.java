/** The GLSL front end: source, preprocess, syntax, check, link. */
package dev.shaderproof.glsl;

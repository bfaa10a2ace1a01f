/** Picture files: a fast PNG encoder, and bounded decoding of PNG and JPEG. */
package dev.shaderproof.engine.image;

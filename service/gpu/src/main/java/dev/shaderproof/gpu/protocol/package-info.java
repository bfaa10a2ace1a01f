/**
 * What a server and its workers say to each other. Nothing here loads LWJGL, so the server can use
 * it. Both ends come from one build, and the format is not kept between releases.
 *
 * <p>All bytes are packed and little-endian. Rows run bottom to top, as in GL, unless a command
 * says otherwise.
 */
package dev.shaderproof.gpu.protocol;

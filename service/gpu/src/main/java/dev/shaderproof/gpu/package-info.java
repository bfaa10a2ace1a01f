/** The worker process: one driver, fed by a server over a socket. */
package dev.shaderproof.gpu;

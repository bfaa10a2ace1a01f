/** Whether a request can be judged at all, and what is reported about one that can. */
package dev.shaderproof.engine.request;

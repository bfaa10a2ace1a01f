/** Off-screen contexts, through EGL or a hidden window, and what each one offers. */
package dev.shaderproof.gpu.context;

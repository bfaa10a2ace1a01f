/** Holds a job's values, textures and meshes against what its shaders declare. */
package dev.shaderproof.engine.input;

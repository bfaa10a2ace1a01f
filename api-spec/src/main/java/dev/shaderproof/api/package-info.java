/**
 * The wire records and {@link dev.shaderproof.api.ShaderService}.
 *
 * <p>Make a record with its builder or factory where it has one: later releases may add components,
 * which changes the constructor.
 */
package dev.shaderproof.api;

package dev.shaderproof.api;

/** How a texture is sampled. The mipmap forms are for minFilter alone. */
public enum Filter implements WireName {
  NEAREST,
  LINEAR,
  NEAREST_MIPMAP_NEAREST,
  LINEAR_MIPMAP_NEAREST,
  NEAREST_MIPMAP_LINEAR,
  LINEAR_MIPMAP_LINEAR
}

package dev.shaderproof.api;

/** The shape of a texture. */
public enum TextureKind implements WireName {
  TEXTURE_1D("1d"),
  TEXTURE_2D("2d"),
  TEXTURE_3D("3d"),
  ARRAY_1D("1d-array"),
  ARRAY_2D("2d-array"),
  CUBE("cube"),
  CUBE_ARRAY("cube-array"),
  RECTANGLE("rectangle"),
  BUFFER("buffer");
  private final String wireName;

  TextureKind(String wireName) {
    this.wireName = wireName;
  }

  @Override
  public String wireName() {
    return wireName;
  }
}

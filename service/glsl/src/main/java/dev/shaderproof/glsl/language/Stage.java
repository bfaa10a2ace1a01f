package dev.shaderproof.glsl.language;

import org.jspecify.annotations.Nullable;

/** A programmable stage, in pipeline order. */
public enum Stage {
  VERTEX("vertex", "vertex"),
  TESS_CONTROL("tess-control", "tessellation control"),
  TESS_EVALUATION("tess-evaluation", "tessellation evaluation"),
  GEOMETRY("geometry", "geometry"),
  FRAGMENT("fragment", "fragment"),
  COMPUTE("compute", "compute");

  private final String id;
  private final String title;

  Stage(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** The name in requests, such as {@code tess-control}. */
  public String id() {
    return id;
  }

  /** The name in messages, such as "tessellation control". */
  public String title() {
    return title;
  }

  public static @Nullable Stage byId(String id) {
    for (Stage stage : values()) {
      if (stage.id.equals(id)) {
        return stage;
      }
    }
    return null;
  }

  /** What a shader needs for this stage to exist, or null if every version has it. */
  public @Nullable Feature feature() {
    if (this == VERTEX || this == FRAGMENT) {
      return null;
    }
    if (this == GEOMETRY) {
      return Feature.GEOMETRY_SHADERS;
    }
    return this == COMPUTE ? Feature.COMPUTE_SHADERS : Feature.TESSELLATION_SHADERS;
  }
}

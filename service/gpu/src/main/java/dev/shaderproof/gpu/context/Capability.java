package dev.shaderproof.gpu.context;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.protocol.ContextInfo;
import java.util.Collections;
import java.util.List;

/** What a context may lack, with the versions (times 10) and the extensions that bring it. */
public enum Capability {
  GEOMETRY("geometry shaders", 32, 32, "GL_EXT_geometry_shader", "GL_OES_geometry_shader"),
  TESSELLATION("tessellation", 40, 32, "GL_ARB_tessellation_shader", "GL_EXT_tessellation_shader"),
  COMPUTE("compute shaders", 43, 31, "GL_ARB_compute_shader"),
  SEPARABLE_PROGRAMS("separable programs", 41, 31, "GL_ARB_separate_shader_objects"),
  SUBROUTINES("subroutines", 40, 99, "GL_ARB_shader_subroutine"),
  GEOMETRY_PARAMETERS("GL_ARB_geometry_shader4", 99, 99, "GL_ARB_geometry_shader4"),
  INTERFACE_QUERY("program interface queries", 43, 31, "GL_ARB_program_interface_query"),
  STORAGE_BLOCKS("storage blocks", 43, 31, "GL_ARB_shader_storage_buffer_object"),
  ATOMIC_COUNTERS("atomic counters", 42, 31, "GL_ARB_shader_atomic_counters"),
  MEMORY_BARRIERS("memory barriers", 42, 31, "GL_ARB_shader_image_load_store"),
  TEXTURE_STORAGE("immutable textures", 42, 30, "GL_ARB_texture_storage"),
  BUFFER_TEXTURES("buffer textures", 31, 32, "GL_EXT_texture_buffer"),
  CLIP_DISTANCES(
      "clip distances", 30, 99, "GL_EXT_clip_cull_distance", "GL_ANGLE_clip_cull_distance"),
  BORDER_COLORS("border colours", 30, 32, "GL_EXT_texture_border_clamp"),
  MESA_ROW_REVERSAL("reversed rows", 99, 99, "GL_MESA_pack_invert"),
  ANGLE_ROW_REVERSAL("reversed rows", 99, 99, "GL_ANGLE_pack_reverse_row_order"),
  RESET_STATUS("reset notification", 45, 32, "GL_KHR_robustness", "GL_EXT_robustness"),
  DESKTOP(
      "1D textures, LOD biases, polygon modes, provoking vertices or default tessellation levels in OpenGL ES",
      0,
      99);

  private final String description;
  private final int desktopVersion;
  private final int esVersion;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Capability(String description, int desktopVersion, int esVersion, String... extensions) {
    this.description = description;
    this.desktopVersion = desktopVersion;
    this.esVersion = esVersion;
    this.extensions = List.of(extensions);
  }

  String description() {
    return description;
  }

  boolean isIn(ContextInfo context) {
    return context.version() >= (context.kind() == ContextKind.ES ? esVersion : desktopVersion)
        || !Collections.disjoint(extensions, context.extensions());
  }
}

package dev.shaderproof.glsl.language;

import static dev.shaderproof.glsl.language.Availability.NEVER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extensions that the checker models. The rest of the registry is in {@link
 * RegisteredExtensions}.
 *
 * <p>Drivers offer a desktop extension in every desktop version, whatever version its specification
 * is written against, so only ES has a lower bound.
 */
public enum Extension {
  AMD_CONSERVATIVE_DEPTH("GL_AMD_conservative_depth", true, NEVER),
  AMD_SHADER_STENCIL_EXPORT("GL_AMD_shader_stencil_export", true, NEVER),
  AMD_SHADER_TRINARY_MINMAX("GL_AMD_shader_trinary_minmax", true, NEVER),
  AMD_TEXTURE_TEXTURE4("GL_AMD_texture_texture4", true, NEVER),
  AMD_VERTEX_SHADER_LAYER("GL_AMD_vertex_shader_layer", true, NEVER),
  AMD_VERTEX_SHADER_VIEWPORT_INDEX("GL_AMD_vertex_shader_viewport_index", true, NEVER),
  ANDROID_EXTENSION_PACK_ES31A("GL_ANDROID_extension_pack_es31a", false, 310),
  ARB_ES3_1_COMPATIBILITY("GL_ARB_ES3_1_compatibility", true, NEVER),
  ARB_ES3_2_COMPATIBILITY("GL_ARB_ES3_2_compatibility", true, NEVER),
  ARB_ARRAYS_OF_ARRAYS("GL_ARB_arrays_of_arrays", true, NEVER),
  ARB_COMPATIBILITY("GL_ARB_compatibility", true, NEVER),
  ARB_COMPUTE_SHADER("GL_ARB_compute_shader", true, NEVER),
  ARB_COMPUTE_VARIABLE_GROUP_SIZE("GL_ARB_compute_variable_group_size", true, NEVER),
  ARB_CONSERVATIVE_DEPTH("GL_ARB_conservative_depth", true, NEVER),
  ARB_CULL_DISTANCE("GL_ARB_cull_distance", true, NEVER),
  ARB_DERIVATIVE_CONTROL("GL_ARB_derivative_control", true, NEVER),
  ARB_DRAW_BUFFERS("GL_ARB_draw_buffers", true, NEVER),
  ARB_DRAW_INSTANCED("GL_ARB_draw_instanced", true, NEVER),
  ARB_ENHANCED_LAYOUTS("GL_ARB_enhanced_layouts", true, NEVER),
  ARB_EXPLICIT_ATTRIB_LOCATION("GL_ARB_explicit_attrib_location", true, NEVER),
  ARB_EXPLICIT_UNIFORM_LOCATION("GL_ARB_explicit_uniform_location", true, NEVER),
  ARB_FRAGMENT_COORD_CONVENTIONS("GL_ARB_fragment_coord_conventions", true, NEVER),
  ARB_FRAGMENT_LAYER_VIEWPORT("GL_ARB_fragment_layer_viewport", true, NEVER),
  ARB_GPU_SHADER5("GL_ARB_gpu_shader5", true, NEVER),
  ARB_GPU_SHADER_FP64("GL_ARB_gpu_shader_fp64", true, NEVER),
  ARB_GPU_SHADER_INT64("GL_ARB_gpu_shader_int64", true, NEVER),
  ARB_POST_DEPTH_COVERAGE("GL_ARB_post_depth_coverage", true, NEVER),
  ARB_SAMPLE_SHADING("GL_ARB_sample_shading", true, NEVER),
  ARB_SEPARATE_SHADER_OBJECTS("GL_ARB_separate_shader_objects", true, NEVER),
  ARB_SHADER_ATOMIC_COUNTER_OPS("GL_ARB_shader_atomic_counter_ops", true, NEVER),
  ARB_SHADER_ATOMIC_COUNTERS("GL_ARB_shader_atomic_counters", true, NEVER),
  ARB_SHADER_BALLOT("GL_ARB_shader_ballot", true, NEVER),
  ARB_SHADER_BIT_ENCODING("GL_ARB_shader_bit_encoding", true, NEVER),
  ARB_SHADER_CLOCK("GL_ARB_shader_clock", true, NEVER),
  ARB_SHADER_DRAW_PARAMETERS("GL_ARB_shader_draw_parameters", true, NEVER),
  ARB_SHADER_GROUP_VOTE("GL_ARB_shader_group_vote", true, NEVER),
  ARB_SHADER_IMAGE_LOAD_STORE("GL_ARB_shader_image_load_store", true, NEVER),
  ARB_SHADER_IMAGE_SIZE("GL_ARB_shader_image_size", true, NEVER),
  ARB_SHADER_PRECISION("GL_ARB_shader_precision", true, NEVER),
  ARB_SHADER_STENCIL_EXPORT("GL_ARB_shader_stencil_export", true, NEVER),
  ARB_SHADER_STORAGE_BUFFER_OBJECT("GL_ARB_shader_storage_buffer_object", true, NEVER),
  ARB_SHADER_SUBROUTINE("GL_ARB_shader_subroutine", true, NEVER),
  ARB_SHADER_TEXTURE_IMAGE_SAMPLES("GL_ARB_shader_texture_image_samples", true, NEVER),
  ARB_SHADER_TEXTURE_LOD("GL_ARB_shader_texture_lod", true, NEVER),
  ARB_SHADER_VIEWPORT_LAYER_ARRAY("GL_ARB_shader_viewport_layer_array", true, NEVER),
  ARB_SHADING_LANGUAGE_420PACK("GL_ARB_shading_language_420pack", true, NEVER),
  ARB_SHADING_LANGUAGE_INCLUDE("GL_ARB_shading_language_include", true, NEVER),
  ARB_SHADING_LANGUAGE_PACKING("GL_ARB_shading_language_packing", true, NEVER),
  ARB_TESSELLATION_SHADER("GL_ARB_tessellation_shader", true, NEVER),
  ARB_TEXTURE_CUBE_MAP_ARRAY("GL_ARB_texture_cube_map_array", true, NEVER),
  ARB_TEXTURE_GATHER("GL_ARB_texture_gather", true, NEVER),
  ARB_TEXTURE_MULTISAMPLE("GL_ARB_texture_multisample", true, NEVER),
  ARB_TEXTURE_QUERY_LEVELS("GL_ARB_texture_query_levels", true, NEVER),
  ARB_TEXTURE_QUERY_LOD("GL_ARB_texture_query_lod", true, NEVER),
  ARB_TEXTURE_RECTANGLE("GL_ARB_texture_rectangle", true, NEVER),
  ARB_UNIFORM_BUFFER_OBJECT("GL_ARB_uniform_buffer_object", true, NEVER),
  ARB_VERTEX_ATTRIB_64BIT("GL_ARB_vertex_attrib_64bit", true, NEVER),
  ARB_VIEWPORT_ARRAY("GL_ARB_viewport_array", true, NEVER),
  EXT_BLEND_FUNC_EXTENDED("GL_EXT_blend_func_extended", false, 100),
  EXT_CLIP_CULL_DISTANCE("GL_EXT_clip_cull_distance", false, 300),
  EXT_CONSERVATIVE_DEPTH("GL_EXT_conservative_depth", false, 300),
  EXT_DRAW_BUFFERS("GL_EXT_draw_buffers", false, 100),
  EXT_FRAG_DEPTH("GL_EXT_frag_depth", false, 100),
  EXT_GEOMETRY_POINT_SIZE("GL_EXT_geometry_point_size", false, 310),
  EXT_GEOMETRY_SHADER("GL_EXT_geometry_shader", false, 310),
  EXT_GPU_SHADER4("GL_EXT_gpu_shader4", true, NEVER),
  EXT_GPU_SHADER5("GL_EXT_gpu_shader5", false, 310),
  EXT_PRIMITIVE_BOUNDING_BOX("GL_EXT_primitive_bounding_box", false, 310),
  EXT_SEPARATE_SHADER_OBJECTS("GL_EXT_separate_shader_objects", false, 100),
  EXT_SHADER_FRAMEBUFFER_FETCH("GL_EXT_shader_framebuffer_fetch", true, 100),
  EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT(
      "GL_EXT_shader_framebuffer_fetch_non_coherent", true, 100),
  EXT_SHADER_IMAGE_LOAD_FORMATTED("GL_EXT_shader_image_load_formatted", true, NEVER),
  EXT_SHADER_IMPLICIT_CONVERSIONS("GL_EXT_shader_implicit_conversions", false, 310),
  EXT_SHADER_INTEGER_MIX("GL_EXT_shader_integer_mix", true, 300),
  EXT_SHADER_IO_BLOCKS("GL_EXT_shader_io_blocks", false, 310),
  EXT_SHADER_NON_CONSTANT_GLOBAL_INITIALIZERS(
      "GL_EXT_shader_non_constant_global_initializers", false, 100),
  EXT_SHADER_TEXTURE_LOD("GL_EXT_shader_texture_lod", false, 100),
  EXT_SHADOW_SAMPLERS("GL_EXT_shadow_samplers", false, 100),
  EXT_TESSELLATION_POINT_SIZE("GL_EXT_tessellation_point_size", false, 310),
  EXT_TESSELLATION_SHADER("GL_EXT_tessellation_shader", false, 310),
  EXT_TEXTURE_ARRAY("GL_EXT_texture_array", true, NEVER),
  EXT_TEXTURE_BUFFER("GL_EXT_texture_buffer", false, 310),
  EXT_TEXTURE_CUBE_MAP_ARRAY("GL_EXT_texture_cube_map_array", false, 310),
  EXT_TEXTURE_SHADOW_LOD("GL_EXT_texture_shadow_lod", true, 300),
  GOOGLE_CPP_STYLE_LINE_DIRECTIVE("GL_GOOGLE_cpp_style_line_directive", true, 100),
  GOOGLE_INCLUDE_DIRECTIVE("GL_GOOGLE_include_directive", true, 100),
  INTEL_SHADER_ATOMIC_FLOAT_MINMAX("GL_INTEL_shader_atomic_float_minmax", true, NEVER),
  KHR_BLEND_EQUATION_ADVANCED("GL_KHR_blend_equation_advanced", true, 300),
  MESA_SHADER_INTEGER_FUNCTIONS("GL_MESA_shader_integer_functions", true, 300),
  NV_IMAGE_FORMATS("GL_NV_image_formats", false, 310),
  NV_SHADER_ATOMIC_FLOAT("GL_NV_shader_atomic_float", true, NEVER),
  NV_SHADER_NOPERSPECTIVE_INTERPOLATION("GL_NV_shader_noperspective_interpolation", false, 300),
  OES_EGL_IMAGE_EXTERNAL("GL_OES_EGL_image_external", false, 100),
  OES_EGL_IMAGE_EXTERNAL_ESSL3("GL_OES_EGL_image_external_essl3", false, 300),
  OES_GEOMETRY_POINT_SIZE("GL_OES_geometry_point_size", false, 310),
  OES_GEOMETRY_SHADER("GL_OES_geometry_shader", false, 310),
  OES_GPU_SHADER5("GL_OES_gpu_shader5", false, 310),
  OES_PRIMITIVE_BOUNDING_BOX("GL_OES_primitive_bounding_box", false, 310),
  OES_SAMPLE_VARIABLES("GL_OES_sample_variables", false, 300),
  OES_SHADER_IMAGE_ATOMIC("GL_OES_shader_image_atomic", false, 310),
  OES_SHADER_IO_BLOCKS("GL_OES_shader_io_blocks", false, 310),
  OES_SHADER_MULTISAMPLE_INTERPOLATION("GL_OES_shader_multisample_interpolation", false, 300),
  OES_STANDARD_DERIVATIVES("GL_OES_standard_derivatives", false, 100),
  OES_TESSELLATION_POINT_SIZE("GL_OES_tessellation_point_size", false, 310),
  OES_TESSELLATION_SHADER("GL_OES_tessellation_shader", false, 310),
  OES_TEXTURE_3D("GL_OES_texture_3D", false, 100),
  OES_TEXTURE_BUFFER("GL_OES_texture_buffer", false, 310),
  OES_TEXTURE_CUBE_MAP_ARRAY("GL_OES_texture_cube_map_array", false, 310),
  OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY(
      "GL_OES_texture_storage_multisample_2d_array", false, 310),
  OES_VIEWPORT_ARRAY("GL_OES_viewport_array", false, 310);

  private static final Map<String, Extension> BY_NAME = new HashMap<>(256);

  static {
    for (Extension extension : values()) {
      BY_NAME.put(extension.glName, extension);
    }
  }

  private final String glName;
  private final boolean onDesktop;
  private final int firstEs;

  Extension(String glName, boolean onDesktop, int firstEs) {
    this.glName = glName;
    this.onDesktop = onDesktop;
    this.firstEs = firstEs;
  }

  /** The extension with this name, such as {@code GL_ARB_gpu_shader5}, if it is modelled. */
  public static @Nullable Extension byName(String glName) {
    return BY_NAME.get(glName);
  }

  /** The name in {@code #extension} lines, which is also its macro. */
  public String glName() {
    return glName;
  }

  /** Whether a shader of this version can enable the extension. */
  public boolean appliesTo(Version version) {
    return version.isEs() ? version.number() >= firstEs : onDesktop;
  }

  /** The extensions that enabling this one enables too. */
  public List<Extension> implied() {
    return switch (this) {
      case EXT_GEOMETRY_SHADER, EXT_TESSELLATION_SHADER -> List.of(EXT_SHADER_IO_BLOCKS);
      case OES_GEOMETRY_SHADER, OES_TESSELLATION_SHADER -> List.of(OES_SHADER_IO_BLOCKS);
      case EXT_GEOMETRY_POINT_SIZE -> List.of(EXT_GEOMETRY_SHADER);
      case OES_GEOMETRY_POINT_SIZE -> List.of(OES_GEOMETRY_SHADER);
      case EXT_TESSELLATION_POINT_SIZE -> List.of(EXT_TESSELLATION_SHADER);
      case OES_TESSELLATION_POINT_SIZE -> List.of(OES_TESSELLATION_SHADER);
      case GOOGLE_INCLUDE_DIRECTIVE -> List.of(GOOGLE_CPP_STYLE_LINE_DIRECTIVE);
      case ANDROID_EXTENSION_PACK_ES31A ->
          List.of(
              KHR_BLEND_EQUATION_ADVANCED,
              OES_SAMPLE_VARIABLES,
              OES_SHADER_IMAGE_ATOMIC,
              OES_SHADER_MULTISAMPLE_INTERPOLATION,
              OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY,
              EXT_GEOMETRY_SHADER,
              EXT_GPU_SHADER5,
              EXT_PRIMITIVE_BOUNDING_BOX,
              EXT_TESSELLATION_SHADER,
              EXT_TEXTURE_BUFFER,
              EXT_TEXTURE_CUBE_MAP_ARRAY);
      default -> List.of();
    };
  }
}

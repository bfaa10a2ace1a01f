package dev.shaderproof.glsl.builtin;

/** Texture lookups since GLSL 1.30, in the notation of {@link Section} and {@link Prototypes}. */
final class TextureFunctions {
  static final String ROWS =
      """
      @ 130 300 derivatives
      texture: gvec4 (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray}, coord, bias)
      texture: float (sampler{2D|Cube|1D|1DArray}Shadow, shadowCoord, bias)
      texture: float (sampler2DArrayShadow, vec4)
      texture: float (samplerCubeArrayShadow, vec4, float)
      textureProj: gvec4 (gsampler{2D|3D|1D}, projCoord, bias)
      textureProj: gvec4 (gsampler{2D|1D}, vec4, bias)
      textureProj: float (sampler{2D|1D}Shadow, vec4, bias)
      textureOffset: gvec4 (gsampler{2D|3D|2DArray|1D|1DArray}, coord, offset, bias)
      textureOffset: float (sampler{2D|1D|1DArray}Shadow, shadowCoord, offset, bias)
      textureProjOffset: gvec4 (gsampler{2D|3D|1D}, projCoord, offset, bias)
      textureProjOffset: gvec4 (gsampler{2D|1D}, vec4, offset, bias)
      textureProjOffset: float (sampler{2D|1D}Shadow, vec4, offset, bias)
      @ 130 - EXT_texture_shadow_lod derivatives
      textureOffset: float (sampler2DArrayShadow, vec4, offset)

      @ 130 300
      textureSize: size (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray}, int)
      textureSize: size (sampler{2D|Cube|2DArray|CubeArray|1D|1DArray}Shadow, int)
      textureSize: size (gsampler{2DRect|Buffer|2DMS|2DMSArray})
      textureLod: gvec4 (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray}, coord, float)
      textureLod: float (sampler{2D|1D|1DArray}Shadow, shadowCoord, float)
      textureLodOffset: gvec4 (gsampler{2D|3D|2DArray|1D|1DArray}, coord, float, offset)
      textureLodOffset: float (sampler{2D|1D|1DArray}Shadow, shadowCoord, float, offset)
      textureProjLod: gvec4 (gsampler{2D|3D|1D}, projCoord, float)
      textureProjLod: gvec4 (gsampler{2D|1D}, vec4, float)
      textureProjLod: float (sampler{2D|1D}Shadow, vec4, float)
      textureProjLodOffset: gvec4 (gsampler{2D|3D|1D}, projCoord, float, offset)
      textureProjLodOffset: gvec4 (gsampler{2D|1D}, vec4, float, offset)
      textureProjLodOffset: float (sampler{2D|1D}Shadow, vec4, float, offset)
      texelFetch: gvec4 (gsampler{2D|3D|2DArray|1D|1DArray|2DMS|2DMSArray}, texel, int)
      texelFetch: gvec4 (gsampler{2DRect|Buffer}, texel)
      texelFetchOffset: gvec4 (gsampler{2D|3D|2DArray|1D|1DArray}, texel, int, offset)
      textureGrad: gvec4 (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray|2DRect}, coord, axes, axes)
      textureGrad: float (sampler{2D|Cube|2DArray|1D|1DArray|2DRect}Shadow, shadowCoord, axes, axes)
      textureGradOffset: gvec4 (gsampler{2D|3D|2DArray|1D|1DArray|2DRect}, coord, axes, axes, offset)
      textureGradOffset: float (sampler{2D|2DArray|1D|1DArray|2DRect}Shadow, shadowCoord, axes, axes, offset)
      textureProjGrad: gvec4 (gsampler{2D|3D|1D|2DRect}, projCoord, axes, axes)
      textureProjGrad: gvec4 (gsampler{2D|1D|2DRect}, vec4, axes, axes)
      textureProjGrad: float (sampler{2D|1D|2DRect}Shadow, vec4, axes, axes)
      textureProjGradOffset: gvec4 (gsampler{2D|3D|1D|2DRect}, projCoord, axes, axes, offset)
      textureProjGradOffset: gvec4 (gsampler{2D|1D|2DRect}, vec4, axes, axes, offset)
      textureProjGradOffset: float (sampler{2D|1D|2DRect}Shadow, vec4, axes, axes, offset)

      # A rectangle has one level, so it takes neither a bias nor derivatives.
      textureSize: ivec2 (sampler2DRectShadow)
      texture: gvec4 (gsampler2DRect, vec2)
      texture: float (sampler2DRectShadow, vec3)
      textureProj: gvec4 (gsampler2DRect, {vec3|vec4})
      textureProj: float (sampler2DRectShadow, vec4)
      textureOffset: gvec4 (gsampler2DRect, vec2, offset)
      textureOffset: float (sampler2DRectShadow, vec3, offset)
      textureProjOffset: gvec4 (gsampler2DRect, {vec3|vec4}, offset)
      textureProjOffset: float (sampler2DRectShadow, vec4, offset)
      texelFetchOffset: gvec4 (gsampler2DRect, ivec2, offset)

      @ - - EXT_texture_shadow_lod & 130 300 frag derivatives
      texture: float (sampler2DArrayShadow, vec4, float)
      texture: float (samplerCubeArrayShadow, vec4, float, float)
      textureOffset: float (sampler2DArrayShadow, vec4, offset, float)
      @ - - EXT_texture_shadow_lod & 130 300
      textureLod: float (sampler{2DArray|Cube}Shadow, vec4, float)
      textureLod: float (samplerCubeArrayShadow, vec4, float, float)
      textureLodOffset: float (sampler2DArrayShadow, vec4, float, offset)
      # These extensions bring the newer names to versions that lack them.
      @ - - ARB_texture_multisample & 110..130 -
      textureSize: size (gsampler{2DMS|2DMSArray})
      texelFetch: gvec4 (gsampler{2DMS|2DMSArray}, texel, int)
      @ - - ARB_texture_cube_map_array & 110..130 - derivatives
      texture: gvec4 (gsamplerCubeArray, coord, bias)
      texture: float (samplerCubeArrayShadow, vec4, float)
      @ - - ARB_texture_cube_map_array & 110..130 -
      textureSize: size (gsamplerCubeArray, int)
      textureSize: size (samplerCubeArrayShadow, int)
      textureLod: gvec4 (gsamplerCubeArray, coord, float)
      textureGrad: gvec4 (gsamplerCubeArray, coord, axes, axes)

      @ - - OES_EGL_image_external_essl3
      texture: vec4 (samplerExternalOES, vec2, bias)
      textureProj: vec4 (samplerExternalOES, {vec3|vec4}, bias)
      textureSize: ivec2 (samplerExternalOES, int)
      texelFetch: vec4 (samplerExternalOES, ivec2, int)

      # Of two rows with the same parameters the first counts, so the freer offset comes first.
      @ 400 320 ARB_gpu_shader5 EXT_gpu_shader5 OES_gpu_shader5
      textureGatherOffset: gvec4 (gsampler{2D|2DArray|2DRect}, coord, ivec2, component?)
      textureGatherOffset: vec4 (sampler{2D|2DArray|2DRect}Shadow, coord, float, ivec2)
      textureGatherOffsets: gvec4 (gsampler{2D|2DArray|2DRect}, coord, const offsets, component?)
      textureGatherOffsets: vec4 (sampler{2D|2DArray|2DRect}Shadow, coord, float, const offsets)
      @ 400 310 ARB_gpu_shader5
      textureGather: gvec4 (gsampler{2D|2DArray|Cube|CubeArray|2DRect}, coord, component?)
      textureGather: vec4 (sampler{2D|2DArray|Cube|CubeArray|2DRect}Shadow, coord, float)
      @ - 310
      textureGatherOffset: gvec4 (gsampler{2D|2DArray}, coord, const ivec2, component?)
      textureGatherOffset: vec4 (sampler{2D|2DArray}Shadow, coord, float, const ivec2)
      @ - - ARB_texture_gather
      textureGather: gvec4 (gsampler{2D|2DArray|Cube|CubeArray}, coord)
      textureGatherOffset: gvec4 (gsampler{2D|2DArray}, coord, const ivec2)
      @ - - AMD_texture_texture4
      texture4: vec4 (sampler2D, vec2)

      @ 400 - ARB_texture_query_lod frag derivatives
      textureQueryLod: vec2 (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray}, axes)
      textureQueryLod: vec2 (sampler{2D|Cube|2DArray|CubeArray|1D|1DArray}Shadow, axes)
      @ - - ARB_texture_query_lod frag derivatives
      textureQueryLOD: vec2 (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray}, axes)
      textureQueryLOD: vec2 (sampler{2D|Cube|2DArray|CubeArray|1D|1DArray}Shadow, axes)
      @ 430 - ARB_texture_query_levels
      textureQueryLevels: int (gsampler{2D|3D|Cube|2DArray|CubeArray|1D|1DArray})
      textureQueryLevels: int (sampler{2D|Cube|2DArray|CubeArray|1D|1DArray}Shadow)
      @ 450 - ARB_shader_texture_image_samples
      textureSamples: int (gsampler{2DMS|2DMSArray})
      """;

  private TextureFunctions() {}
}

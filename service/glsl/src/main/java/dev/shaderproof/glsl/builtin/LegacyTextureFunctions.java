package dev.shaderproof.glsl.builtin;

/** The lookups that carry a shape in their name, such as {@code texture2D}. */
final class LegacyTextureFunctions {
  static final String ROWS =
      """
      @ 110..420c 100..300 derivatives
      texture$: vec4 (sampler{2D|Cube|3D|1D}, coord, bias)
      texture$Proj: vec4 (sampler{2D|3D|1D}, projCoord, bias)
      texture$Proj: vec4 (sampler{2D|1D}, vec4, bias)
      @ 110..420c - derivatives
      shadow$: vec4 (sampler{2D|1D}Shadow, vec3, bias)
      shadow$Proj: vec4 (sampler{2D|1D}Shadow, vec4, bias)

      # An explicit level was at first for vertex shaders only.
      @ 110..420c 100..300 vert
      texture$Lod: vec4 (sampler{2D|Cube|3D|1D}, coord, float)
      texture$ProjLod: vec4 (sampler{2D|3D|1D}, projCoord, float)
      texture$ProjLod: vec4 (sampler{2D|1D}, vec4, float)
      @ 110..420c - vert
      shadow$Lod: vec4 (sampler{2D|1D}Shadow, vec3, float)
      shadow$ProjLod: vec4 (sampler{2D|1D}Shadow, vec4, float)
      @ 130..420c - ARB_shader_texture_lod EXT_gpu_shader4
      texture$Lod: vec4 (sampler{2D|Cube|3D|1D}, coord, float)
      texture$ProjLod: vec4 (sampler{2D|3D|1D}, projCoord, float)
      texture$ProjLod: vec4 (sampler{2D|1D}, vec4, float)
      shadow$Lod: vec4 (sampler{2D|1D}Shadow, vec3, float)
      shadow$ProjLod: vec4 (sampler{2D|1D}Shadow, vec4, float)

      @ - - ARB_texture_rectangle
      texture2DRect: vec4 (sampler2DRect, vec2)
      texture2DRectProj: vec4 (sampler2DRect, {vec3|vec4})
      shadow2DRect: vec4 (sampler2DRectShadow, vec3)
      shadow2DRectProj: vec4 (sampler2DRectShadow, vec4)
      @ - - ARB_shader_texture_lod
      texture$GradARB: vec4 (sampler{2D|Cube|3D|1D|2DRect}, coord, axes, axes)
      texture$ProjGradARB: vec4 (sampler{2D|3D|1D|2DRect}, projCoord, axes, axes)
      texture$ProjGradARB: vec4 (sampler{2D|1D|2DRect}, vec4, axes, axes)
      shadow$GradARB: vec4 (sampler{2D|1D|2DRect}Shadow, vec3, axes, axes)
      shadow$ProjGradARB: vec4 (sampler{2D|1D|2DRect}Shadow, vec4, axes, axes)
      @ - - EXT_texture_array EXT_gpu_shader4 derivatives
      texture$: vec4 (sampler{1DArray|2DArray}, coord, bias)
      shadow1DArray: vec4 (sampler1DArrayShadow, vec3, bias)
      shadow2DArray: vec4 (sampler2DArrayShadow, vec4)
      @ - - EXT_texture_array vert
      texture$Lod: vec4 (sampler{1DArray|2DArray}, coord, float)
      shadow1DArrayLod: vec4 (sampler1DArrayShadow, vec3, float)
      @ - - EXT_texture_array EXT_gpu_shader4 & 130 - ARB_shader_texture_lod EXT_gpu_shader4
      texture$Lod: vec4 (sampler{1DArray|2DArray}, coord, float)
      shadow1DArrayLod: vec4 (sampler1DArrayShadow, vec3, float)

      # Extensions of GLSL ES 1.00.
      @ - - EXT_shader_texture_lod & - 100..300
      texture$LodEXT: vec4 (sampler{2D|Cube}, coord, float)
      texture2DProjLodEXT: vec4 (sampler2D, {vec3|vec4}, float)
      texture$GradEXT: vec4 (sampler{2D|Cube}, coord, axes, axes)
      texture2DProjGradEXT: vec4 (sampler2D, {vec3|vec4}, vec2, vec2)
      @ - - EXT_shadow_samplers & - 100..300
      shadow2DEXT: float (sampler2DShadow, vec3)
      shadow2DProjEXT: float (sampler2DShadow, vec4)
      @ - - OES_EGL_image_external
      texture2D: vec4 (samplerExternalOES, vec2)
      texture2DProj: vec4 (samplerExternalOES, {vec3|vec4})

      @ - - EXT_gpu_shader4 derivatives
      texture$: <int uint> gvec4 (gsampler{1D|2D|3D|Cube|1DArray|2DArray}, coord, bias)
      texture$Proj: <int uint> gvec4 (gsampler{1D|2D|3D}, projCoord, bias)
      texture$Proj: <int uint> gvec4 (gsampler{1D|2D}, vec4, bias)
      texture$Offset: gvec4 (gsampler{1D|2D|3D|1DArray|2DArray}, coord, offset, bias)
      texture$ProjOffset: gvec4 (gsampler{1D|2D|3D}, projCoord, offset, bias)
      texture$ProjOffset: gvec4 (gsampler{1D|2D}, vec4, offset, bias)
      shadowCube: vec4 (samplerCubeShadow, vec4, bias)
      shadow$Offset: vec4 (sampler{1D|2D|1DArray}Shadow, vec3, offset, bias)
      shadow2DArrayOffset: vec4 (sampler2DArrayShadow, vec4, offset)
      shadow$ProjOffset: vec4 (sampler{1D|2D}Shadow, vec4, offset, bias)
      @ - - EXT_gpu_shader4
      textureSize$: size (gsampler{1D|2D|3D|Cube|1DArray|2DArray}, int)
      textureSize$: size (gsampler{2DRect|Buffer})
      texelFetch$: gvec4 (gsampler{1D|2D|3D|1DArray|2DArray}, texel, int)
      texelFetch$: gvec4 (gsampler{2DRect|Buffer}, texel)
      texelFetch$Offset: gvec4 (gsampler{1D|2D|3D|1DArray|2DArray}, texel, int, offset)
      texelFetch2DRectOffset: gvec4 (gsampler2DRect, texel, offset)
      texture$Lod: <int uint> gvec4 (gsampler{1D|2D|3D|Cube|1DArray|2DArray}, coord, float)
      texture$ProjLod: <int uint> gvec4 (gsampler{1D|2D|3D}, projCoord, float)
      texture$ProjLod: <int uint> gvec4 (gsampler{1D|2D}, vec4, float)
      texture$LodOffset: gvec4 (gsampler{1D|2D|3D|1DArray|2DArray}, coord, float, offset)
      texture$ProjLodOffset: gvec4 (gsampler{1D|2D|3D}, projCoord, float, offset)
      texture$ProjLodOffset: gvec4 (gsampler{1D|2D}, vec4, float, offset)
      shadow$LodOffset: vec4 (sampler{1D|2D|1DArray}Shadow, vec3, float, offset)
      shadow$ProjLodOffset: vec4 (sampler{1D|2D}Shadow, vec4, float, offset)
      texture2DRect: <int uint> gvec4 (gsampler2DRect, vec2)
      texture2DRectProj: <int uint> gvec4 (gsampler2DRect, {vec3|vec4})
      texture2DRectOffset: gvec4 (gsampler2DRect, vec2, offset)
      texture2DRectProjOffset: gvec4 (gsampler2DRect, {vec3|vec4}, offset)
      shadow2DRectOffset: vec4 (sampler2DRectShadow, vec3, offset)
      shadow2DRectProjOffset: vec4 (sampler2DRectShadow, vec4, offset)
      texture$Grad: gvec4 (gsampler{1D|2D|3D|Cube|1DArray|2DArray|2DRect}, coord, axes, axes)
      texture$GradOffset: gvec4 (gsampler{1D|2D|3D|1DArray|2DArray|2DRect}, coord, axes, axes, offset)
      texture$ProjGrad: gvec4 (gsampler{1D|2D|3D|2DRect}, projCoord, axes, axes)
      texture$ProjGrad: gvec4 (gsampler{1D|2D|2DRect}, vec4, axes, axes)
      texture$ProjGradOffset: gvec4 (gsampler{1D|2D|3D|2DRect}, projCoord, axes, axes, offset)
      texture$ProjGradOffset: gvec4 (gsampler{1D|2D|2DRect}, vec4, axes, axes, offset)
      shadow$Grad: vec4 (sampler{1D|2D|Cube|1DArray|2DArray|2DRect}Shadow, shadowCoord, axes, axes)
      shadow$GradOffset: vec4 (sampler{1D|2D|1DArray|2DArray|2DRect}Shadow, shadowCoord, axes, axes, offset)
      shadow$ProjGrad: vec4 (sampler{1D|2D|2DRect}Shadow, vec4, axes, axes)
      shadow$ProjGradOffset: vec4 (sampler{1D|2D|2DRect}Shadow, vec4, axes, axes, offset)
      """;

  private LegacyTextureFunctions() {}
}

package dev.shaderproof.glsl.builtin;

/**
 * The built-in constants, each with the value that it has when no driver is named. These are the
 * values of a present-day desktop driver, not the least that the specifications allow, so that a
 * shader which runs somewhere is not refused.
 */
final class LimitRows {
  static final String ROWS =
      """
      @ 110 100
      gl_MaxVertexAttribs: limit 16
      gl_MaxVertexTextureImageUnits gl_MaxTextureImageUnits: limit 32
      gl_MaxCombinedTextureImageUnits: limit 192
      gl_MaxDrawBuffers: limit 8
      @ 110 -
      gl_MaxVertexUniformComponents gl_MaxFragmentUniformComponents: limit 16384
      gl_MaxVaryingFloats: limit 128
      @ 110..140c -
      gl_MaxLights gl_MaxClipPlanes gl_MaxTextureUnits gl_MaxTextureCoords: limit 8
      @ 410 100
      gl_MaxVertexUniformVectors gl_MaxFragmentUniformVectors: limit 4096
      @ 410 100..300
      gl_MaxVaryingVectors: limit 32
      @ - 300
      gl_MaxVertexOutputVectors gl_MaxFragmentInputVectors: limit 32
      @ 130 300 EXT_gpu_shader4
      gl_MinProgramTexelOffset: limit -8
      gl_MaxProgramTexelOffset: limit 7
      @ 130 -
      gl_MaxVaryingComponents: limit 128
      @ 130 - EXT_clip_cull_distance
      gl_MaxClipDistances: limit 8
      @ 450 - ARB_cull_distance EXT_clip_cull_distance
      gl_MaxCullDistances gl_MaxCombinedClipAndCullDistances: limit 8
      @ 410 - ARB_viewport_array OES_viewport_array
      gl_MaxViewports: limit 16
      @ 450 320 OES_sample_variables ARB_ES3_1_compatibility
      gl_MaxSamples: limit 4
      @ 440 - ARB_enhanced_layouts
      gl_MaxTransformFeedbackBuffers: limit 4
      gl_MaxTransformFeedbackInterleavedComponents: limit 64
      @ - - EXT_blend_func_extended
      gl_MaxDualSourceDrawBuffersEXT: limit 1

      @ 150 -
      gl_MaxVertexOutputComponents gl_MaxFragmentInputComponents: limit 128
      gl_MaxGeometryVaryingComponents: limit 128
      @ 150 320 EXT_geometry_shader OES_geometry_shader
      gl_MaxGeometryInputComponents gl_MaxGeometryOutputComponents: limit 128
      gl_MaxGeometryTextureImageUnits: limit 32
      gl_MaxGeometryOutputVertices gl_MaxGeometryTotalOutputComponents: limit 1024
      gl_MaxGeometryUniformComponents: limit 16384
      @ 400 320 ARB_tessellation_shader EXT_tessellation_shader OES_tessellation_shader
      gl_MaxTessControlInputComponents gl_MaxTessControlOutputComponents: limit 128
      gl_MaxTessEvaluationInputComponents gl_MaxTessEvaluationOutputComponents: limit 128
      gl_MaxTessControlTextureImageUnits gl_MaxTessEvaluationTextureImageUnits: limit 32
      gl_MaxTessControlUniformComponents gl_MaxTessEvaluationUniformComponents: limit 16384
      gl_MaxTessControlTotalOutputComponents: limit 4096
      gl_MaxTessPatchComponents: limit 120
      gl_MaxPatchVertices: limit 32
      gl_MaxTessGenLevel: limit 64
      @ 430 310 ARB_compute_shader
      gl_MaxComputeWorkGroupCount: limit 65535 65535 65535
      gl_MaxComputeWorkGroupSize: limit 1024 1024 1024
      gl_MaxComputeUniformComponents: limit 16384
      gl_MaxComputeTextureImageUnits gl_MaxComputeImageUniforms: limit 32
      gl_MaxComputeAtomicCounters: limit 4096
      gl_MaxComputeAtomicCounterBuffers: limit 16

      @ 420 310 ARB_shader_atomic_counters
      gl_MaxVertexAtomicCounters gl_MaxFragmentAtomicCounters gl_MaxCombinedAtomicCounters: limit 4096
      gl_MaxVertexAtomicCounterBuffers gl_MaxFragmentAtomicCounterBuffers: limit 16
      gl_MaxCombinedAtomicCounterBuffers gl_MaxAtomicCounterBindings: limit 80
      gl_MaxAtomicCounterBufferSize: limit 16384
      @ 420 320 ARB_shader_atomic_counters EXT_geometry_shader OES_geometry_shader
      gl_MaxGeometryAtomicCounters: limit 4096
      gl_MaxGeometryAtomicCounterBuffers: limit 16
      @ 420 320 ARB_shader_atomic_counters EXT_tessellation_shader OES_tessellation_shader
      gl_MaxTessControlAtomicCounters gl_MaxTessEvaluationAtomicCounters: limit 4096
      gl_MaxTessControlAtomicCounterBuffers gl_MaxTessEvaluationAtomicCounterBuffers: limit 16

      @ 420 310 ARB_shader_image_load_store
      gl_MaxImageUnits gl_MaxCombinedImageUniforms: limit 192
      gl_MaxVertexImageUniforms gl_MaxFragmentImageUniforms: limit 32
      @ 420 - ARB_shader_image_load_store
      gl_MaxCombinedImageUnitsAndFragmentOutputs: limit 200
      gl_MaxImageSamples: limit 4
      @ 430 310 ARB_ES3_1_compatibility
      gl_MaxCombinedShaderOutputResources: limit 200
      @ 420 320 ARB_shader_image_load_store EXT_geometry_shader OES_geometry_shader
      gl_MaxGeometryImageUniforms: limit 32
      @ 420 320 ARB_shader_image_load_store EXT_tessellation_shader OES_tessellation_shader
      gl_MaxTessControlImageUniforms gl_MaxTessEvaluationImageUniforms: limit 32
      """;

  private LimitRows() {}
}

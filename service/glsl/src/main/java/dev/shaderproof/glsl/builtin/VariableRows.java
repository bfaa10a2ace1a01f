package dev.shaderproof.glsl.builtin;

/** The built-in variables and structs, in the notation of {@link Section} and {@link Variables}. */
final class VariableRows {
  static final String ROWS =
      """
      @ 130 300 EXT_gpu_shader4 vert
      gl_VertexID: in highp int
      @ 140 300 EXT_gpu_shader4 ARB_draw_instanced vert
      gl_InstanceID: in highp int
      @ - - ARB_draw_instanced vert
      gl_InstanceIDARB: in int
      @ 460 - vert
      gl_DrawID gl_BaseVertex gl_BaseInstance: in int
      @ - - ARB_shader_draw_parameters vert
      gl_DrawIDARB gl_BaseVertexARB gl_BaseInstanceARB: in int

      # The members of gl_PerVertex.
      @ 110 100 vert tesc tese geom
      gl_Position: out pervertex highp vec4
      @ - 100..300 vert
      gl_PointSize: out pervertex mediump float
      @ 110 300 vert
      gl_PointSize: out pervertex highp float
      @ 110 - EXT_tessellation_point_size OES_tessellation_point_size tesc tese
      gl_PointSize: out pervertex highp float
      @ 110 - EXT_geometry_point_size OES_geometry_point_size geom
      gl_PointSize: out pervertex highp float
      @ 130 - EXT_clip_cull_distance vert tesc tese geom
      gl_ClipDistance: out pervertex highp float[<=gl_MaxClipDistances]
      @ 450 - ARB_cull_distance EXT_clip_cull_distance vert tesc tese geom
      gl_CullDistance: out pervertex highp float[<=gl_MaxCullDistances]
      @ 110..140c - vert tesc tese geom
      gl_ClipVertex gl_FrontColor gl_BackColor: out pervertex vec4
      gl_FrontSecondaryColor gl_BackSecondaryColor: out pervertex vec4
      gl_TexCoord: out pervertex vec4[<=gl_MaxTextureCoords]
      gl_FogFragCoord: out pervertex float

      @ 110 310 tesc tese
      gl_in: in gl_PerVertex[gl_MaxPatchVertices]
      gl_PatchVerticesIn gl_PrimitiveID: in highp int
      @ 110 310 tesc
      gl_out: out gl_PerVertex[]
      gl_InvocationID: in highp int
      gl_TessLevelOuter: out patch highp float[4]
      gl_TessLevelInner: out patch highp float[2]
      @ - 320 ARB_ES3_2_compatibility tesc
      gl_BoundingBox: out patch highp vec4[2]
      @ - - EXT_primitive_bounding_box tesc
      gl_BoundingBoxEXT: out patch highp vec4[2]
      @ - - OES_primitive_bounding_box tesc
      gl_BoundingBoxOES: out patch highp vec4[2]
      @ - - ARB_ES3_2_compatibility tesc
      gl_BoundingBoxARB: out patch vec4[2]
      @ 110 310 tese
      gl_TessCoord: in highp vec3
      gl_TessLevelOuter: in patch highp float[4]
      gl_TessLevelInner: in patch highp float[2]

      @ 110 310 geom
      gl_in: in gl_PerVertex[]
      gl_PrimitiveIDIn: in highp int
      gl_PrimitiveID gl_Layer: out highp int
      @ 400 310 ARB_gpu_shader5 geom
      gl_InvocationID: in highp int
      @ 410 - ARB_viewport_array OES_viewport_array geom
      gl_ViewportIndex: out highp int
      @ - - ARB_shader_viewport_layer_array vert tese
      gl_Layer gl_ViewportIndex: out int
      @ - - AMD_vertex_shader_layer vert
      gl_Layer: out int
      @ - - AMD_vertex_shader_viewport_index vert
      gl_ViewportIndex: out int

      @ - 100..300 frag
      gl_FragCoord: in mediump vec4
      @ 110 300 frag
      gl_FragCoord: in highp vec4
      gl_FragDepth: out highp float
      @ 110 100 frag
      gl_FrontFacing: in bool
      @ 120 100 frag
      gl_PointCoord: in mediump vec2
      @ 110..420c 100..300 frag
      gl_FragColor: out mediump vec4
      gl_FragData: out mediump vec4[gl_MaxDrawBuffers]
      @ 130 - EXT_clip_cull_distance frag
      gl_ClipDistance: in highp float[<=gl_MaxClipDistances]
      @ 450 - ARB_cull_distance EXT_clip_cull_distance frag
      gl_CullDistance: in highp float[<=gl_MaxCullDistances]
      @ 150 320 EXT_gpu_shader4 EXT_geometry_shader OES_geometry_shader frag
      gl_PrimitiveID: in highp int
      @ 430 320 ARB_fragment_layer_viewport EXT_geometry_shader OES_geometry_shader frag
      gl_Layer: in highp int
      @ 430 - ARB_fragment_layer_viewport OES_viewport_array frag
      gl_ViewportIndex: in highp int
      @ 400 320 ARB_sample_shading OES_sample_variables frag
      gl_SampleID: in lowp int
      gl_SamplePosition: in mediump vec2
      gl_SampleMask: out highp int[1]
      @ 400 320 ARB_gpu_shader5 OES_sample_variables frag
      gl_SampleMaskIn: in highp int[1]
      @ 400 320 ARB_sample_shading OES_sample_variables
      gl_NumSamples: uniform lowp int
      @ 450 310 ARB_ES3_1_compatibility frag
      gl_HelperInvocation: in bool
      @ - - ARB_shader_stencil_export frag
      gl_FragStencilRefARB: out int
      @ - - AMD_shader_stencil_export frag
      gl_FragStencilRefAMD: out int
      @ - - EXT_frag_depth & - 100..300 frag
      gl_FragDepthEXT: out highp float
      @ - - EXT_blend_func_extended & - 100..300 frag
      gl_SecondaryFragColorEXT: out mediump vec4
      gl_SecondaryFragDataEXT: out mediump vec4[gl_MaxDualSourceDrawBuffersEXT]
      @ - - EXT_shader_framebuffer_fetch EXT_shader_framebuffer_fetch_non_coherent & 110..130 100..300 frag
      gl_LastFragData: in mediump vec4[gl_MaxDrawBuffers]

      @ 430 310 ARB_compute_shader comp
      gl_NumWorkGroups gl_WorkGroupID gl_LocalInvocationID gl_GlobalInvocationID: in highp uvec3
      gl_LocalInvocationIndex: in highp uint
      gl_WorkGroupSize: const highp uvec3
      @ - - ARB_compute_variable_group_size comp
      gl_LocalGroupSizeARB: in uvec3
      @ - - ARB_shader_ballot
      gl_SubGroupSizeARB: uniform uint
      gl_SubGroupInvocationARB: in uint
      gl_SubGroupEqMaskARB gl_SubGroupGeMaskARB gl_SubGroupGtMaskARB: in uint64_t
      gl_SubGroupLeMaskARB gl_SubGroupLtMaskARB: in uint64_t

      @ 110 100
      gl_DepthRangeParameters: struct highp float near far diff
      gl_DepthRange: uniform gl_DepthRangeParameters

      # The fixed-function pipeline.
      @ 110..140c - vert
      gl_Vertex gl_Color gl_SecondaryColor: in vec4
      gl_MultiTexCoord0 gl_MultiTexCoord1 gl_MultiTexCoord2 gl_MultiTexCoord3: in vec4
      gl_MultiTexCoord4 gl_MultiTexCoord5 gl_MultiTexCoord6 gl_MultiTexCoord7: in vec4
      gl_Normal: in vec3
      gl_FogCoord: in float
      @ 110..140c - frag
      gl_Color gl_SecondaryColor: in perfragment vec4
      gl_TexCoord: in perfragment vec4[<=gl_MaxTextureCoords]
      gl_FogFragCoord: in perfragment float
      @ 110..140c -
      gl_ModelViewMatrix gl_ProjectionMatrix gl_ModelViewProjectionMatrix: uniform mat4
      gl_ModelViewMatrixInverse gl_ModelViewMatrixTranspose: uniform mat4
      gl_ProjectionMatrixInverse gl_ProjectionMatrixTranspose: uniform mat4
      gl_ModelViewProjectionMatrixInverse gl_ModelViewProjectionMatrixTranspose: uniform mat4
      gl_ModelViewMatrixInverseTranspose gl_ProjectionMatrixInverseTranspose: uniform mat4
      gl_ModelViewProjectionMatrixInverseTranspose: uniform mat4
      gl_TextureMatrix gl_TextureMatrixInverse: uniform mat4[gl_MaxTextureCoords]
      gl_TextureMatrixTranspose gl_TextureMatrixInverseTranspose: uniform mat4[gl_MaxTextureCoords]
      gl_NormalMatrix: uniform mat3
      gl_NormalScale: uniform float
      gl_ClipPlane: uniform vec4[gl_MaxClipPlanes]
      gl_TextureEnvColor: uniform vec4[gl_MaxTextureUnits]
      gl_EyePlaneS gl_EyePlaneT gl_EyePlaneR gl_EyePlaneQ: uniform vec4[gl_MaxTextureCoords]
      gl_ObjectPlaneS gl_ObjectPlaneT gl_ObjectPlaneR gl_ObjectPlaneQ: uniform vec4[gl_MaxTextureCoords]
      gl_PointParameters: struct float size sizeMin sizeMax fadeThresholdSize \
        distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation
      gl_Point: uniform gl_PointParameters
      gl_MaterialParameters: struct vec4 emission ambient diffuse specular float shininess
      gl_FrontMaterial gl_BackMaterial: uniform gl_MaterialParameters
      gl_LightSourceParameters: struct vec4 ambient diffuse specular position halfVector \
        vec3 spotDirection float spotExponent spotCutoff spotCosCutoff \
        constantAttenuation linearAttenuation quadraticAttenuation
      gl_LightSource: uniform gl_LightSourceParameters[gl_MaxLights]
      gl_LightModelParameters: struct vec4 ambient
      gl_LightModel: uniform gl_LightModelParameters
      gl_LightModelProducts: struct vec4 sceneColor
      gl_FrontLightModelProduct gl_BackLightModelProduct: uniform gl_LightModelProducts
      gl_LightProducts: struct vec4 ambient diffuse specular
      gl_FrontLightProduct gl_BackLightProduct: uniform gl_LightProducts[gl_MaxLights]
      gl_FogParameters: struct vec4 color float density start end scale
      gl_Fog: uniform gl_FogParameters
      """;

  private VariableRows() {}
}

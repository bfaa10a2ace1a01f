package dev.shaderproof.glsl.builtin;

/** The functions that touch memory, the pipeline or other invocations. */
final class StageFunctions {
  static final String ROWS =
      """
      @ 420 310 ARB_shader_atomic_counters
      atomicCounter atomicCounterIncrement atomicCounterDecrement: uint (atomic_uint)
      @ 460 -
      atomicCounterAdd atomicCounterSubtract atomicCounterExchange: uint (atomic_uint, uint)
      atomicCounterMin atomicCounterMax: uint (atomic_uint, uint)
      atomicCounterAnd atomicCounterOr atomicCounterXor: uint (atomic_uint, uint)
      atomicCounterCompSwap: uint (atomic_uint, uint, uint)
      @ - - ARB_shader_atomic_counter_ops
      atomicCounterAddARB atomicCounterSubtractARB atomicCounterExchangeARB: uint (atomic_uint, uint)
      atomicCounterMinARB atomicCounterMaxARB: uint (atomic_uint, uint)
      atomicCounterAndARB atomicCounterOrARB atomicCounterXorARB: uint (atomic_uint, uint)
      atomicCounterCompSwapARB: uint (atomic_uint, uint, uint)

      @ 430 310 ARB_shader_storage_buffer_object ARB_compute_shader
      atomicAdd atomicMin atomicMax atomicAnd atomicOr atomicXor atomicExchange: <int uint> T (memory T, T)
      atomicCompSwap: <int uint> T (memory T, T, T)
      @ - - NV_shader_atomic_float
      atomicAdd atomicExchange: float (memory float, float)
      @ - - INTEL_shader_atomic_float_minmax
      atomicMin atomicMax atomicExchange: float (memory float, float)
      atomicCompSwap: float (memory float, float, float)

      @ 420 310 ARB_shader_image_load_store
      imageLoad: gvec4 (read gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel)
      imageLoad: gvec4 (read gimage{2DMS|2DMSArray}, texel, int)
      imageStore: void (write gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, gvec4)
      imageStore: void (write gimage{2DMS|2DMSArray}, texel, int, gvec4)
      memoryBarrier: void ()
      @ 430 310 ARB_shader_image_size
      imageSize: size (query gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect|2DMS|2DMSArray})
      @ 450 - ARB_shader_texture_image_samples
      imageSamples: int (query gimage{2DMS|2DMSArray})
      @ 420 320 ARB_shader_image_load_store OES_shader_image_atomic
      imageAtomicAdd imageAtomicMin imageAtomicMax imageAtomicExchange: <int uint> T (atomic gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, T)
      imageAtomicAdd imageAtomicMin imageAtomicMax imageAtomicExchange: <int uint> T (atomic gimage{2DMS|2DMSArray}, texel, int, T)
      imageAtomicAnd imageAtomicOr imageAtomicXor: <int uint> T (atomic gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, T)
      imageAtomicAnd imageAtomicOr imageAtomicXor: <int uint> T (atomic gimage{2DMS|2DMSArray}, texel, int, T)
      imageAtomicCompSwap: <int uint> T (atomic gimage{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, T, T)
      imageAtomicCompSwap: <int uint> T (atomic gimage{2DMS|2DMSArray}, texel, int, T, T)
      @ 450 320 ARB_ES3_1_compatibility OES_shader_image_atomic NV_shader_atomic_float
      imageAtomicExchange: float (atomic image{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, float)
      imageAtomicExchange: float (atomic image{2DMS|2DMSArray}, texel, int, float)
      @ - - NV_shader_atomic_float
      imageAtomicAdd: float (atomic image{2D|3D|Cube|2DArray|CubeArray|Buffer|1D|1DArray|2DRect}, texel, float)
      imageAtomicAdd: float (atomic image{2DMS|2DMSArray}, texel, int, float)

      @ 430 310 ARB_compute_shader
      memoryBarrierAtomicCounter memoryBarrierBuffer memoryBarrierImage: void ()
      @ 430 310 ARB_compute_shader comp
      memoryBarrierShared groupMemoryBarrier: void ()
      @ 110 310 tesc comp
      barrier: void ()
      @ 110 310 geom
      EmitVertex EndPrimitive: void ()
      @ 400 - ARB_gpu_shader5 geom
      EmitStreamVertex EndStreamPrimitive: void (const int)
      @ 110..140c - vert
      ftransform: vec4 ()
      @ 400 320 ARB_gpu_shader5 OES_shader_multisample_interpolation frag
      interpolateAtCentroid: genT (input genT)
      interpolateAtSample: genT (input genT, int)
      interpolateAtOffset: genT (input genT, vec2)

      @ 460 -
      anyInvocation allInvocations allInvocationsEqual: bool (bool)
      @ - - ARB_shader_group_vote
      anyInvocationARB allInvocationsARB allInvocationsEqualARB: bool (bool)
      @ - - ARB_shader_ballot
      ballotARB: uint64_t (bool)
      readInvocationARB: <float int uint> genT (genT, uint)
      readFirstInvocationARB: <float int uint> genT (genT)
      @ - - ARB_shader_clock
      clock2x32ARB: uvec2 ()
      clockARB: uint64_t ()
      """;

  private StageFunctions() {}
}

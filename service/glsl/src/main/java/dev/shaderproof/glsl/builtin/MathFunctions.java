package dev.shaderproof.glsl.builtin;

/** The functions of numbers alone, in the notation of {@link Section} and {@link Prototypes}. */
final class MathFunctions {
  static final String ROWS =
      """
      @ 110 100 constant
      radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt: genT (genT)
      abs sign floor ceil fract normalize: genT (genT)
      atan pow mod min max step reflect: genT (genT, genT)
      mod min max: genT (genT, T)
      step: genT (T, genT)
      clamp mix smoothstep faceforward: genT (genT, genT, genT)
      clamp: genT (genT, T, T)
      mix refract: genT (genT, genT, T)
      smoothstep: genT (T, T, genT)
      length: T (genT)
      distance dot: T (genT, genT)
      cross: vec3 (vec3, vec3)
      matrixCompMult: squareT (squareT, squareT)
      lessThan lessThanEqual greaterThan greaterThanEqual: <float int> genB (vecT, vecT)
      equal notEqual: <float int bool> genB (vecT, vecT)
      any all: <bool> bool (vecT)
      not: <bool> vecT (vecT)

      @ 120 300 constant
      matrixCompMult: matT (matT, matT)
      outerProduct: matT (vecT, row)
      transpose: transposed (matT)
      @ 140 300 constant
      inverse: squareT (squareT)
      @ 150 300 constant
      determinant: T (squareT)

      @ 130 300 constant
      sinh cosh tanh asinh acosh atanh trunc roundEven: genT (genT)
      modf: genT (genT, out genT)
      mix: genT (genT, genT, genB)
      isnan isinf: genB (genT)
      @ 130 300 EXT_gpu_shader4 constant
      round: genT (genT)
      abs sign: genI (genI)
      min max: <int uint> genT (genT, genT)
      min max: <int uint> genT (genT, T)
      clamp: <int uint> genT (genT, genT, genT)
      clamp: <int uint> genT (genT, T, T)
      lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual: <uint> genB (vecT, vecT)
      @ - - EXT_gpu_shader4 constant
      truncate: genT (genT)
      @ 450 310 EXT_shader_integer_mix ARB_ES3_1_compatibility & 130 300 constant
      mix: <int uint bool> genT (genT, genT, genB)
      @ - - AMD_shader_trinary_minmax constant
      min3 max3 mid3: <float int uint> genT (genT, genT, genT)

      # Bits and packing.
      @ 330 300 ARB_shader_bit_encoding ARB_gpu_shader5 constant
      floatBitsToInt: genI (genF)
      floatBitsToUint: genU (genF)
      intBitsToFloat: genF (genI)
      uintBitsToFloat: genF (genU)
      @ 400 300 ARB_shading_language_packing ARB_gpu_shader5 constant
      packUnorm2x16: uint (vec2)
      unpackUnorm2x16: vec2 (uint)
      @ 400 310 ARB_shading_language_packing ARB_gpu_shader5 constant
      packUnorm4x8 packSnorm4x8: uint (vec4)
      unpackUnorm4x8 unpackSnorm4x8: vec4 (uint)
      @ 420 300 ARB_shading_language_packing constant
      packSnorm2x16 packHalf2x16: uint (vec2)
      unpackSnorm2x16 unpackHalf2x16: vec2 (uint)
      @ 400 320 ARB_gpu_shader5 EXT_gpu_shader5 OES_gpu_shader5 constant
      fma: genT (genT, genT, genT)
      @ 400 310 ARB_gpu_shader5 MESA_shader_integer_functions constant
      frexp: genT (genT, out genI)
      ldexp: genT (genT, genI)
      uaddCarry usubBorrow: genU (genU, genU, out genU)
      umulExtended: void (genU, genU, out genU, out genU)
      imulExtended: void (genI, genI, out genI, out genI)
      bitfieldExtract: <int uint> genT (genT, int, int)
      bitfieldInsert: <int uint> genT (genT, genT, int, int)
      bitfieldReverse: <int uint> genT (genT)
      bitCount findLSB findMSB: <int uint> genI (genT)

      @ 400 - ARB_gpu_shader_fp64 constant
      sqrt inversesqrt abs sign floor trunc round roundEven ceil fract normalize: genD (genD)
      mod min max step reflect: genD (genD, genD)
      mod min max: genD (genD, double)
      step: genD (double, genD)
      clamp mix smoothstep faceforward fma: genD (genD, genD, genD)
      clamp: genD (genD, double, double)
      mix refract: genD (genD, genD, double)
      mix: genD (genD, genD, genB)
      smoothstep: genD (double, double, genD)
      modf: genD (genD, out genD)
      frexp: genD (genD, out genI)
      ldexp: genD (genD, genI)
      isnan isinf: genB (genD)
      length: double (genD)
      distance dot: double (genD, genD)
      cross: dvec3 (dvec3, dvec3)
      matrixCompMult: <double> matT (matT, matT)
      outerProduct: <double> matT (vecT, row)
      transpose: <double> transposed (matT)
      inverse: <double> squareT (squareT)
      determinant: <double> T (squareT)
      lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual: <double> genB (vecT, vecT)
      packDouble2x32: double (uvec2)
      unpackDouble2x32: uvec2 (double)

      @ - - ARB_gpu_shader_int64 constant
      abs sign: genI64 (genI64)
      min max: <int64_t uint64_t> genT (genT, genT)
      min max: <int64_t uint64_t> genT (genT, T)
      clamp: <int64_t uint64_t> genT (genT, genT, genT)
      clamp: <int64_t uint64_t> genT (genT, T, T)
      mix: <int64_t uint64_t> genT (genT, genT, genB)
      lessThan lessThanEqual greaterThan greaterThanEqual: <int64_t uint64_t> genB (vecT, vecT)
      equal notEqual: <int64_t uint64_t> genB (vecT, vecT)
      doubleBitsToInt64: genI64 (genD)
      doubleBitsToUint64: genU64 (genD)
      int64BitsToDouble: genD (genI64)
      uint64BitsToDouble: genD (genU64)
      packInt2x32: int64_t (ivec2)
      packUint2x32: uint64_t (uvec2)
      unpackInt2x32: ivec2 (int64_t)
      unpackUint2x32: uvec2 (uint64_t)

      # The derivative of a constant is the constant zero.
      @ 110 300 OES_standard_derivatives frag constant derivatives
      dFdx dFdy fwidth: genT (genT)
      @ 450 - ARB_derivative_control frag constant derivatives
      dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse: genT (genT)

      @ 110 -
      noise1: float (genT)
      noise2: vec2 (genT)
      noise3: vec3 (genT)
      noise4: vec4 (genT)
      """;

  private MathFunctions() {}
}

package dev.shaderproof.glsl.language;

import static dev.shaderproof.glsl.language.Availability.NEVER;
import static dev.shaderproof.glsl.language.Availability.since;
import static dev.shaderproof.glsl.language.Extension.ARB_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_ATOMIC_COUNTERS;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_IMAGE_LOAD_STORE;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_STORAGE_BUFFER_OBJECT;
import static dev.shaderproof.glsl.language.Extension.ARB_TEXTURE_CUBE_MAP_ARRAY;
import static dev.shaderproof.glsl.language.Extension.ARB_TEXTURE_MULTISAMPLE;
import static dev.shaderproof.glsl.language.Extension.ARB_TEXTURE_RECTANGLE;
import static dev.shaderproof.glsl.language.Extension.EXT_GPU_SHADER4;
import static dev.shaderproof.glsl.language.Extension.EXT_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.EXT_SHADOW_SAMPLERS;
import static dev.shaderproof.glsl.language.Extension.EXT_TEXTURE_ARRAY;
import static dev.shaderproof.glsl.language.Extension.EXT_TEXTURE_BUFFER;
import static dev.shaderproof.glsl.language.Extension.EXT_TEXTURE_CUBE_MAP_ARRAY;
import static dev.shaderproof.glsl.language.Extension.NV_SHADER_NOPERSPECTIVE_INTERPOLATION;
import static dev.shaderproof.glsl.language.Extension.OES_EGL_IMAGE_EXTERNAL;
import static dev.shaderproof.glsl.language.Extension.OES_EGL_IMAGE_EXTERNAL_ESSL3;
import static dev.shaderproof.glsl.language.Extension.OES_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.OES_SHADER_MULTISAMPLE_INTERPOLATION;
import static dev.shaderproof.glsl.language.Extension.OES_TEXTURE_3D;
import static dev.shaderproof.glsl.language.Extension.OES_TEXTURE_BUFFER;
import static dev.shaderproof.glsl.language.Extension.OES_TEXTURE_CUBE_MAP_ARRAY;
import static dev.shaderproof.glsl.language.Extension.OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A word that is a keyword, a built-in type's name or a reserved word in some version.
 *
 * @param keyword where the word has its meaning
 * @param reserved where, lacking its meaning, it still cannot be a name
 */
public record Keyword(String word, Availability keyword, Availability reserved) {
  /** What a word is in one shader. */
  public enum Status {
    KEYWORD,
    RESERVED,
    IDENTIFIER
  }

  private static final Map<String, Keyword> WORDS = new HashMap<>(512);

  static {
    Availability always = Availability.ALWAYS;
    Availability never = Availability.NOWHERE;
    Availability modern = since(130, 300);
    Availability es3 = since(NEVER, 300);
    Availability images = since(420, 310).or(ARB_SHADER_IMAGE_LOAD_STORE);
    Availability desktopImages = since(420, NEVER).or(ARB_SHADER_IMAGE_LOAD_STORE);
    Availability memory = images.or(ARB_SHADER_STORAGE_BUFFER_OBJECT);
    Availability gpuShader4 = modern.or(EXT_GPU_SHADER4);
    Availability desktopGpuShader4 = since(130, NEVER).or(EXT_GPU_SHADER4);
    Availability doubles = Feature.DOUBLES.availability();

    add(
        "const uniform break continue do for while if else in out inout float int void bool true"
            + " false discard return struct mat2 mat3 mat4 vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2"
            + " bvec3 bvec4 sampler2D samplerCube",
        always,
        never);
    add(
        "asm class union enum typedef template this goto inline noinline public static extern"
            + " external interface long short half fixed unsigned input output hvec2 hvec3 hvec4"
            + " fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using",
        never,
        always);
    add("packed", never, always.until(430, 300));
    add("row_major", never, since(130, NEVER).until(430, NEVER));
    add("superp", never, since(130, 100));
    add("common partition active filter", never, modern);
    add("resource", never, since(420, 300));
    add(
        "image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow",
        never,
        since(130, NEVER).until(420, NEVER));

    add("attribute varying", Feature.ATTRIBUTE_AND_VARYING.availability(), always);
    add("invariant", since(120, 100), never);
    add("centroid", since(120, 300).or(EXT_GPU_SHADER4), never);
    add("flat", gpuShader4, since(NEVER, 100));
    add("smooth case", modern, never);
    add("noperspective", desktopGpuShader4.or(NV_SHADER_NOPERSPECTIVE_INTERPOLATION), es3);
    add("switch default", Feature.SWITCH.availability(), always);
    add(
        "lowp mediump highp precision",
        Feature.PRECISION_QUALIFIERS.availability(),
        since(120, NEVER));
    add("layout", Feature.LAYOUT_QUALIFIERS.availability(), never);
    add("patch", Feature.TESSELLATION_SHADERS.availability(), es3);
    add("sample", since(400, 320).or(ARB_GPU_SHADER5, OES_SHADER_MULTISAMPLE_INTERPOLATION), es3);
    add("subroutine", Feature.SUBROUTINES.availability(), es3);
    add(
        "precise",
        since(400, 320).or(ARB_GPU_SHADER5, EXT_GPU_SHADER5, OES_GPU_SHADER5),
        since(NEVER, 310));
    add("buffer", Feature.BUFFER_BLOCKS.availability(), never);
    add("shared", Feature.COMPUTE_SHADERS.availability(), never);
    add("coherent restrict readonly writeonly", memory, es3);
    add("volatile", memory, always);

    add(
        "mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4",
        Feature.NON_SQUARE_MATRICES.availability(),
        never);
    add("uint uvec2 uvec3 uvec4", gpuShader4, never);
    add("double dvec2 dvec3 dvec4", doubles, always);
    add(
        "dmat2 dmat3 dmat4 dmat2x2 dmat2x3 dmat2x4 dmat3x2 dmat3x3 dmat3x4 dmat4x2 dmat4x3 dmat4x4",
        doubles,
        since(NEVER, 310));
    add(
        "int64_t i64vec2 i64vec3 i64vec4 uint64_t u64vec2 u64vec3 u64vec4",
        Feature.INT64.availability(),
        never);
    add("atomic_uint", since(420, 310).or(ARB_SHADER_ATOMIC_COUNTERS), es3);

    add("sampler1D sampler1DShadow", since(110, NEVER), always);
    add("sampler3D", since(110, 300).or(OES_TEXTURE_3D), always);
    add("sampler2DShadow", since(110, 300).or(EXT_SHADOW_SAMPLERS), always);
    add("sampler1DArray sampler1DArrayShadow", desktopGpuShader4.or(EXT_TEXTURE_ARRAY), es3);
    add("sampler2DArray sampler2DArrayShadow", gpuShader4.or(EXT_TEXTURE_ARRAY), never);
    add(
        "samplerCubeShadow isampler2D isampler3D isamplerCube isampler2DArray usampler2D usampler3D"
            + " usamplerCube usampler2DArray",
        gpuShader4,
        never);
    add("isampler1D isampler1DArray usampler1D usampler1DArray", desktopGpuShader4, es3);
    add("sampler2DRect sampler2DRectShadow", since(140, NEVER).or(ARB_TEXTURE_RECTANGLE), always);
    add("isampler2DRect usampler2DRect", since(140, NEVER).or(EXT_GPU_SHADER4), es3);
    Availability bufferTextures =
        since(140, 320).or(EXT_GPU_SHADER4, EXT_TEXTURE_BUFFER, OES_TEXTURE_BUFFER);
    add("samplerBuffer", bufferTextures, modern);
    add("isamplerBuffer usamplerBuffer", bufferTextures, es3);
    addEachKind("sampler2DMS", since(150, 310).or(ARB_TEXTURE_MULTISAMPLE), es3);
    addEachKind(
        "sampler2DMSArray",
        since(150, 320).or(ARB_TEXTURE_MULTISAMPLE, OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY),
        es3);
    add(
        "samplerCubeArray isamplerCubeArray usamplerCubeArray samplerCubeArrayShadow",
        since(400, 320)
            .or(ARB_TEXTURE_CUBE_MAP_ARRAY, EXT_TEXTURE_CUBE_MAP_ARRAY, OES_TEXTURE_CUBE_MAP_ARRAY),
        since(NEVER, 310));
    add(
        "samplerExternalOES",
        never.or(OES_EGL_IMAGE_EXTERNAL, OES_EGL_IMAGE_EXTERNAL_ESSL3),
        never);

    addEachKind("image2D image3D imageCube image2DArray", images, modern);
    addEachKind("image1D image1DArray", desktopImages, modern);
    addEachKind("image2DRect image2DMS image2DMSArray", desktopImages, since(NEVER, 310));
    Availability lateImages = since(420, 320).or(ARB_SHADER_IMAGE_LOAD_STORE);
    addEachKind("imageBuffer", lateImages.or(EXT_TEXTURE_BUFFER, OES_TEXTURE_BUFFER), modern);
    addEachKind(
        "imageCubeArray",
        lateImages.or(EXT_TEXTURE_CUBE_MAP_ARRAY, OES_TEXTURE_CUBE_MAP_ARRAY),
        since(NEVER, 310));
  }

  private static void add(String words, Availability keyword, Availability reserved) {
    for (String word : words.split(" ", -1)) {
      WORDS.put(word, new Keyword(word, keyword, reserved));
    }
  }

  /** Adds the float, int and uint form of each opaque type. */
  private static void addEachKind(String words, Availability keyword, Availability reserved) {
    for (String word : words.split(" ", -1)) {
      add(word, keyword, reserved);
      add("i".concat(word), keyword, reserved);
      add("u".concat(word), keyword, reserved);
    }
  }

  /** The entry for a word, or null if it is an ordinary name in every version. */
  public static @Nullable Keyword find(String word) {
    return WORDS.get(word);
  }

  public static Collection<Keyword> all() {
    return Collections.unmodifiableCollection(WORDS.values());
  }

  public Status status(Language language) {
    if (keyword.isMetBy(language)) {
      return Status.KEYWORD;
    }
    return reserved.isMetBy(language) ? Status.RESERVED : Status.IDENTIFIER;
  }

  /** What would give the word its meaning, or null if it has none in any version. */
  public @Nullable String hint(Language language) {
    return keyword.isNowhere() ? null : keyword.hint(language);
  }
}

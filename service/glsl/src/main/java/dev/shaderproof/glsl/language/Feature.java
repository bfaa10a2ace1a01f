package dev.shaderproof.glsl.language;

import static dev.shaderproof.glsl.language.Availability.NEVER;
import static dev.shaderproof.glsl.language.Availability.since;
import static dev.shaderproof.glsl.language.Extension.AMD_CONSERVATIVE_DEPTH;
import static dev.shaderproof.glsl.language.Extension.ARB_ARRAYS_OF_ARRAYS;
import static dev.shaderproof.glsl.language.Extension.ARB_COMPUTE_SHADER;
import static dev.shaderproof.glsl.language.Extension.ARB_CONSERVATIVE_DEPTH;
import static dev.shaderproof.glsl.language.Extension.ARB_ENHANCED_LAYOUTS;
import static dev.shaderproof.glsl.language.Extension.ARB_EXPLICIT_ATTRIB_LOCATION;
import static dev.shaderproof.glsl.language.Extension.ARB_EXPLICIT_UNIFORM_LOCATION;
import static dev.shaderproof.glsl.language.Extension.ARB_FRAGMENT_COORD_CONVENTIONS;
import static dev.shaderproof.glsl.language.Extension.ARB_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.ARB_GPU_SHADER_FP64;
import static dev.shaderproof.glsl.language.Extension.ARB_GPU_SHADER_INT64;
import static dev.shaderproof.glsl.language.Extension.ARB_POST_DEPTH_COVERAGE;
import static dev.shaderproof.glsl.language.Extension.ARB_SEPARATE_SHADER_OBJECTS;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_ATOMIC_COUNTERS;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_IMAGE_LOAD_STORE;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_STORAGE_BUFFER_OBJECT;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADER_SUBROUTINE;
import static dev.shaderproof.glsl.language.Extension.ARB_SHADING_LANGUAGE_420PACK;
import static dev.shaderproof.glsl.language.Extension.ARB_TESSELLATION_SHADER;
import static dev.shaderproof.glsl.language.Extension.ARB_UNIFORM_BUFFER_OBJECT;
import static dev.shaderproof.glsl.language.Extension.ARB_VERTEX_ATTRIB_64BIT;
import static dev.shaderproof.glsl.language.Extension.EXT_GEOMETRY_SHADER;
import static dev.shaderproof.glsl.language.Extension.EXT_GPU_SHADER4;
import static dev.shaderproof.glsl.language.Extension.EXT_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.EXT_SEPARATE_SHADER_OBJECTS;
import static dev.shaderproof.glsl.language.Extension.EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT;
import static dev.shaderproof.glsl.language.Extension.EXT_SHADER_IMPLICIT_CONVERSIONS;
import static dev.shaderproof.glsl.language.Extension.EXT_SHADER_IO_BLOCKS;
import static dev.shaderproof.glsl.language.Extension.EXT_TESSELLATION_SHADER;
import static dev.shaderproof.glsl.language.Extension.MESA_SHADER_INTEGER_FUNCTIONS;
import static dev.shaderproof.glsl.language.Extension.OES_GEOMETRY_SHADER;
import static dev.shaderproof.glsl.language.Extension.OES_GPU_SHADER5;
import static dev.shaderproof.glsl.language.Extension.OES_SHADER_IO_BLOCKS;
import static dev.shaderproof.glsl.language.Extension.OES_TESSELLATION_SHADER;

/**
 * Everything that some versions allow and others do not. Each row gives the first desktop version,
 * the first ES version, and the extensions that bring it earlier. Ask {@link Language#allows}.
 */
public enum Feature {
  // Stages.
  GEOMETRY_SHADERS(
      "a geometry shader", since(150, 320).or(EXT_GEOMETRY_SHADER, OES_GEOMETRY_SHADER)),
  TESSELLATION_SHADERS(
      "a tessellation shader",
      since(400, 320)
          .or(ARB_TESSELLATION_SHADER, EXT_TESSELLATION_SHADER, OES_TESSELLATION_SHADER)),
  COMPUTE_SHADERS("a compute shader", since(430, 310).or(ARB_COMPUTE_SHADER)),

  // Characters, literals and the preprocessor.
  LINE_CONTINUATION(
      "continuing a line with a backslash", since(420, 300).or(ARB_SHADING_LANGUAGE_420PACK)),
  UNSIGNED_INTEGERS("an unsigned integer", since(130, 300).or(EXT_GPU_SHADER4)),
  FLOAT_SUFFIX("the suffix 'f'", since(120, 300)),
  DOUBLES("double precision", since(400, NEVER).or(ARB_GPU_SHADER_FP64, ARB_VERTEX_ATTRIB_64BIT)),
  INT64("a 64-bit integer", since(NEVER, NEVER).or(ARB_GPU_SHADER_INT64)),
  OVERSIZED_INTEGER_LITERALS(
      "an integer literal wider than 32 bits", since(110, 100).until(130, 300)),
  UNDEFINED_MACROS_IN_IF("an undefined macro in '#if'", since(110, NEVER)),
  LATE_EXTENSION_DIRECTIVES("'#extension' after code", since(110, NEVER)),
  VERSION_AFTER_FIRST_LINE("'#version' after the first line", since(110, 100).until(NEVER, 300)),
  TOKEN_PASTING("the '##' operator", since(110, NEVER)),
  LINE_NAMES_NEXT_LINE("'#line' naming the line after it", since(330, 100)),
  PROFILE_MACROS("a profile macro", since(150, NEVER)),
  FRAGMENT_PRECISION_HIGH_MACRO("GL_FRAGMENT_PRECISION_HIGH", since(130, 100)),
  INVARIANT_ALL_IN_FRAGMENT_SHADERS(
      "'#pragma STDGL invariant(all)' in a fragment shader", since(110, 100).until(120, 300)),
  EMPTY_GLOBAL_DECLARATIONS("a stray ';' outside a function", since(460, NEVER)),

  // Types.
  NON_SQUARE_MATRICES("a non-square matrix", since(120, 300)),
  ARRAYS_OF_ARRAYS("an array of arrays", since(430, 310).or(ARB_ARRAYS_OF_ARRAYS)),
  ARRAY_VALUES("using a whole array as a value", since(120, 300)),
  IMPLICITLY_SIZED_ARRAYS("an array without a size", since(110, NEVER)),
  EMBEDDED_STRUCTS("defining a struct inside another", since(110, NEVER).until(120, NEVER)),
  INITIALIZER_LISTS("an initializer list", since(420, NEVER).or(ARB_SHADING_LANGUAGE_420PACK)),

  // Conversions and overloads.
  IMPLICIT_CONVERSIONS(
      "an implicit conversion", since(120, NEVER).or(EXT_SHADER_IMPLICIT_CONVERSIONS)),
  IMPLICIT_INT_TO_UINT(
      "implicit conversion from int to uint",
      since(400, NEVER)
          .or(ARB_GPU_SHADER5, MESA_SHADER_INTEGER_FUNCTIONS, EXT_SHADER_IMPLICIT_CONVERSIONS)),
  RANKED_OVERLOADS(
      "choosing the best of several overloads",
      since(400, NEVER)
          .or(ARB_GPU_SHADER5, MESA_SHADER_INTEGER_FUNCTIONS, EXT_SHADER_IMPLICIT_CONVERSIONS)),
  RETURN_CONVERSIONS(
      "implicit conversion of a returned value",
      since(420, NEVER).or(ARB_SHADING_LANGUAGE_420PACK, EXT_SHADER_IMPLICIT_CONVERSIONS)),

  // Expressions and statements.
  INTEGER_OPERATORS("the operators %, <<, >>, &, |, ^ and ~", since(130, 300).or(EXT_GPU_SHADER4)),
  MATRIX_FROM_MATRIX("constructing a matrix from a matrix", since(120, 100)),
  SCALAR_SWIZZLES("swizzling a scalar", since(420, NEVER).or(ARB_SHADING_LANGUAGE_420PACK)),
  VECTOR_LENGTH_METHOD(
      "'.length()' on a vector or matrix", since(420, 310).or(ARB_SHADING_LANGUAGE_420PACK)),
  CONSTANT_BUILT_IN_CALLS("a built-in call in a constant expression", since(120, 100)),
  SWITCH("'switch'", since(130, 300)),
  DYNAMIC_OPAQUE_INDEXING(
      "a variable index into an array of samplers or blocks",
      since(400, 320).or(ARB_GPU_SHADER5, EXT_GPU_SHADER5, OES_GPU_SHADER5)),

  // Qualifiers.
  ATTRIBUTE_AND_VARYING("'attribute' or 'varying'", since(110, 100).until(NEVER, 300)),
  IN_OUT_VARIABLES("'in' or 'out' on a global variable", since(130, 300)),
  PRECISION_QUALIFIERS("a precision qualifier", since(130, 100)),
  ANY_QUALIFIER_ORDER(
      "writing qualifiers in any order", since(420, 310).or(ARB_SHADING_LANGUAGE_420PACK)),
  UNIFORM_INITIALIZERS("initializing a uniform", since(120, NEVER)),
  NON_CONSTANT_CONST_INITIALIZERS(
      "initializing a 'const' with a value that is not constant",
      since(420, NEVER).or(ARB_SHADING_LANGUAGE_420PACK)),
  NON_CONSTANT_GLOBAL_INITIALIZERS(
      "initializing a global with a value that is not constant", since(110, NEVER)),
  SUBROUTINES("a subroutine", since(400, NEVER).or(ARB_SHADER_SUBROUTINE)),

  // Blocks and layouts.
  LAYOUT_QUALIFIERS(
      "a layout qualifier",
      since(140, 300)
          .or(
              ARB_EXPLICIT_ATTRIB_LOCATION,
              ARB_UNIFORM_BUFFER_OBJECT,
              ARB_SEPARATE_SHADER_OBJECTS,
              EXT_SEPARATE_SHADER_OBJECTS,
              ARB_EXPLICIT_UNIFORM_LOCATION,
              ARB_FRAGMENT_COORD_CONVENTIONS,
              ARB_CONSERVATIVE_DEPTH,
              AMD_CONSERVATIVE_DEPTH,
              ARB_SHADING_LANGUAGE_420PACK,
              ARB_COMPUTE_SHADER,
              ARB_TESSELLATION_SHADER,
              ARB_SHADER_IMAGE_LOAD_STORE,
              ARB_SHADER_ATOMIC_COUNTERS,
              ARB_SHADER_STORAGE_BUFFER_OBJECT,
              ARB_POST_DEPTH_COVERAGE,
              EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT)),
  UNIFORM_BLOCKS("a uniform block", since(140, 300).or(ARB_UNIFORM_BUFFER_OBJECT)),
  BUFFER_BLOCKS("a buffer block", since(430, 310).or(ARB_SHADER_STORAGE_BUFFER_OBJECT)),
  IO_BLOCKS(
      "an input or output block", since(150, 320).or(EXT_SHADER_IO_BLOCKS, OES_SHADER_IO_BLOCKS)),
  ATTRIBUTE_LOCATIONS(
      "'location' on a vertex input or fragment output",
      since(330, 300)
          .or(
              ARB_EXPLICIT_ATTRIB_LOCATION,
              ARB_SEPARATE_SHADER_OBJECTS,
              EXT_SEPARATE_SHADER_OBJECTS)),
  VARYING_LOCATIONS(
      "'location' on a variable between stages",
      since(410, 310).or(ARB_SEPARATE_SHADER_OBJECTS, EXT_SEPARATE_SHADER_OBJECTS)),
  UNIFORM_LOCATIONS("'location' on a uniform", since(430, 310).or(ARB_EXPLICIT_UNIFORM_LOCATION)),
  BINDINGS("'binding'", since(420, 310).or(ARB_SHADING_LANGUAGE_420PACK)),
  ENHANCED_LAYOUTS("this layout qualifier", since(440, NEVER).or(ARB_ENHANCED_LAYOUTS)),

  // Linking.
  SEVERAL_SHADERS_IN_A_STAGE("linking several shaders into one stage", since(110, NEVER)),
  INTERPOLATION_MISMATCH(
      "different interpolation on the two sides of an interface", since(440, NEVER)),
  AUXILIARY_MISMATCH("'centroid' or 'sample' on one side of an interface only", since(430, 300)),
  INVARIANCE_MISMATCH("'invariant' on one side of an interface only", since(420, 300)),
  UNIFORM_PRECISION_MISMATCH(
      "a uniform with different precisions in two stages", since(110, NEVER));

  private final String description;
  private final Availability availability;

  Feature(String description, Availability availability) {
    this.description = description;
    this.availability = availability;
  }

  /** The feature as the subject of a sentence, such as "an array of arrays". */
  public String description() {
    return description;
  }

  public Availability availability() {
    return availability;
  }

  /** The complaint: "an array of arrays is not allowed in GLSL 3.30". */
  public String message(Language language) {
    return description + " is not allowed in " + language.version();
  }

  /** The way out: "needs #version 430 or GL_ARB_arrays_of_arrays". */
  public String hint(Language language) {
    return availability.hint(language);
  }
}

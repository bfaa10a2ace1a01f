package dev.shaderproof.gpu.program;

import static org.lwjgl.opengl.ARBGPUShaderInt64.GL_INT64_ARB;
import static org.lwjgl.opengl.ARBGPUShaderInt64.GL_INT64_VEC2_ARB;
import static org.lwjgl.opengl.ARBGPUShaderInt64.GL_UNSIGNED_INT64_ARB;
import static org.lwjgl.opengl.ARBGPUShaderInt64.GL_UNSIGNED_INT64_VEC2_ARB;
import static org.lwjgl.opengl.GL11C.GL_DOUBLE;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_INT;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL20C.GL_BOOL;
import static org.lwjgl.opengl.GL20C.GL_BOOL_VEC2;
import static org.lwjgl.opengl.GL20C.GL_FLOAT_MAT2;
import static org.lwjgl.opengl.GL20C.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL20C.GL_INT_VEC2;
import static org.lwjgl.opengl.GL20C.GL_SAMPLER_1D;
import static org.lwjgl.opengl.GL21C.GL_FLOAT_MAT2x3;
import static org.lwjgl.opengl.GL30C.GL_INT_SAMPLER_1D;
import static org.lwjgl.opengl.GL30C.GL_SAMPLER_1D_ARRAY;
import static org.lwjgl.opengl.GL30C.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL32C.GL_SAMPLER_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32C.GL_SAMPLER_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL40C.GL_DOUBLE_MAT2;
import static org.lwjgl.opengl.GL40C.GL_DOUBLE_MAT2x3;
import static org.lwjgl.opengl.GL40C.GL_DOUBLE_VEC2;
import static org.lwjgl.opengl.GL40C.GL_INT_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL40C.GL_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL42C.GL_IMAGE_1D;
import static org.lwjgl.opengl.GL42C.GL_UNSIGNED_INT_ATOMIC_COUNTER;

import java.util.HashMap;
import java.util.Map;

/** A type as GL's reflection numbers it. Only matrices have more than one column. */
record GlType(String name, Family family, int columns, int rows) {

  /** Which calls set a uniform of the type. */
  enum Family {
    FLOAT,
    DOUBLE,
    INT,
    UINT,
    INT64,
    UINT64,
    SAMPLER,
    IMAGE,
    OTHER
  }

  private static final Map<Integer, GlType> BY_TOKEN = new HashMap<>();
  private static final Map<String, GlType> BY_NAME = new HashMap<>();

  static {
    vectors(Family.FLOAT, GL_FLOAT, "float", GL_FLOAT_VEC2, "vec");
    vectors(Family.DOUBLE, GL_DOUBLE, "double", GL_DOUBLE_VEC2, "dvec");
    vectors(Family.INT, GL_INT, "int", GL_INT_VEC2, "ivec");
    vectors(Family.INT, GL_BOOL, "bool", GL_BOOL_VEC2, "bvec");
    vectors(Family.UINT, GL_UNSIGNED_INT, "uint", GL_UNSIGNED_INT_VEC2, "uvec");
    vectors(Family.INT64, GL_INT64_ARB, "int64_t", GL_INT64_VEC2_ARB, "i64vec");
    vectors(Family.UINT64, GL_UNSIGNED_INT64_ARB, "uint64_t", GL_UNSIGNED_INT64_VEC2_ARB, "u64vec");
    matrices(Family.FLOAT, GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, "mat");
    matrices(Family.DOUBLE, GL_DOUBLE_MAT2, GL_DOUBLE_MAT2x3, "dmat");
    samplers(GL_SAMPLER_1D, "", "1D 2D 3D Cube 1DShadow 2DShadow 2DRect 2DRectShadow");
    samplers(
        GL_SAMPLER_1D_ARRAY, "", "1DArray 2DArray Buffer 1DArrayShadow 2DArrayShadow CubeShadow");
    samplers(GL_INT_SAMPLER_1D, "i,u", "1D 2D 3D Cube 2DRect 1DArray 2DArray Buffer");
    samplers(GL_SAMPLER_CUBE_MAP_ARRAY, "", "CubeArray CubeArrayShadow");
    samplers(GL_INT_SAMPLER_CUBE_MAP_ARRAY, "i,u", "CubeArray");
    samplers(GL_SAMPLER_2D_MULTISAMPLE, ",i,u", "2DMS");
    samplers(GL_SAMPLER_2D_MULTISAMPLE_ARRAY, ",i,u", "2DMSArray");
    int externalSampler = 0x8D66;
    samplers(externalSampler, "", "ExternalOES");
    opaque(
        Family.IMAGE,
        GL_IMAGE_1D,
        ",i,u",
        "image",
        "1D 2D 3D 2DRect Cube Buffer 1DArray 2DArray CubeArray 2DMS 2DMSArray");
    add(GL_UNSIGNED_INT_ATOMIC_COUNTER, new GlType("atomic_uint", Family.OTHER, 1, 1));
  }

  static GlType of(int token) {
    GlType known = BY_TOKEN.get(token);
    return known != null ? known : unknown("0x" + Integer.toHexString(token));
  }

  static GlType named(String name) {
    GlType known = BY_NAME.get(name);
    return known != null ? known : unknown(name);
  }

  /** The size of one packed value. */
  int bytes() {
    boolean wide = family == Family.DOUBLE || family == Family.INT64 || family == Family.UINT64;
    return (wide ? 8 : 4) * columns * rows;
  }

  boolean isOpaque() {
    return family == Family.SAMPLER || family == Family.IMAGE;
  }

  private static GlType unknown(String name) {
    return new GlType(name, Family.OTHER, 1, 1);
  }

  // GL numbers related types consecutively, which the methods below rely on.

  private static void vectors(Family family, int scalar, String name, int vec2, String prefix) {
    add(scalar, new GlType(name, family, 1, 1));
    for (int size = 2; size <= 4; size++) {
      add(vec2 + size - 2, new GlType(prefix + size, family, 1, size));
    }
  }

  private static void matrices(Family family, int mat2, int mat2x3, String prefix) {
    int oblong = mat2x3;
    for (int columns = 2; columns <= 4; columns++) {
      for (int rows = 2; rows <= 4; rows++) {
        if (rows == columns) {
          add(mat2 + rows - 2, new GlType(prefix + rows, family, rows, rows));
        } else {
          add(oblong++, new GlType(prefix + columns + "x" + rows, family, columns, rows));
        }
      }
    }
  }

  private static void samplers(int first, String prefixes, String shapes) {
    opaque(Family.SAMPLER, first, prefixes, "sampler", shapes);
  }

  private static void opaque(
      Family family, int first, String prefixes, String stem, String shapes) {
    int token = first;
    for (String prefix : prefixes.split(",", -1)) {
      for (String shape : shapes.split(" ", -1)) {
        add(token++, new GlType(prefix + stem + shape, family, 1, 1));
      }
    }
  }

  private static void add(int token, GlType type) {
    BY_TOKEN.put(token, type);
    BY_NAME.put(type.name, type);
  }
}

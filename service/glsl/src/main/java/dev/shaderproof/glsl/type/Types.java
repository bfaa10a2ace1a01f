package dev.shaderproof.glsl.type;

import dev.shaderproof.glsl.type.OpaqueType.Dimension;
import dev.shaderproof.glsl.type.OpaqueType.Kind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that keywords name, in any version. */
public final class Types {
  public static final Type VOID = SpecialType.VOID;
  public static final Type ERROR = SpecialType.ERROR;
  public static final NumericType BOOL = NumericType.scalar(ScalarKind.BOOL);
  public static final NumericType INT = NumericType.scalar(ScalarKind.INT);
  public static final NumericType UINT = NumericType.scalar(ScalarKind.UINT);
  public static final NumericType FLOAT = NumericType.scalar(ScalarKind.FLOAT);
  public static final NumericType DOUBLE = NumericType.scalar(ScalarKind.DOUBLE);
  public static final NumericType INT64 = NumericType.scalar(ScalarKind.INT64);
  public static final NumericType UINT64 = NumericType.scalar(ScalarKind.UINT64);
  public static final NumericType VEC2 = NumericType.vector(ScalarKind.FLOAT, 2);
  public static final NumericType VEC3 = NumericType.vector(ScalarKind.FLOAT, 3);
  public static final NumericType VEC4 = NumericType.vector(ScalarKind.FLOAT, 4);
  public static final NumericType IVEC2 = NumericType.vector(ScalarKind.INT, 2);
  public static final NumericType IVEC3 = NumericType.vector(ScalarKind.INT, 3);
  public static final NumericType IVEC4 = NumericType.vector(ScalarKind.INT, 4);
  public static final NumericType UVEC3 = NumericType.vector(ScalarKind.UINT, 3);
  public static final NumericType MAT2 = NumericType.of(ScalarKind.FLOAT, 2, 2);
  public static final NumericType MAT3 = NumericType.of(ScalarKind.FLOAT, 3, 3);
  public static final NumericType MAT4 = NumericType.of(ScalarKind.FLOAT, 4, 4);
  public static final OpaqueType ATOMIC_UINT =
      new OpaqueType(Kind.ATOMIC_COUNTER, ScalarKind.UINT, Dimension.NONE, false, false);

  private static final Map<String, Type> BY_KEYWORD = new LinkedHashMap<>(512);

  static {
    add(VOID);
    add(ATOMIC_UINT);
    for (ScalarKind kind : ScalarKind.values()) {
      addNumeric(kind);
    }
    for (Dimension dimension : Dimension.values()) {
      if (dimension == Dimension.EXTERNAL) {
        add(new OpaqueType(Kind.SAMPLER, ScalarKind.FLOAT, dimension, false, false));
      } else if (dimension != Dimension.NONE) {
        addTextures(dimension, false);
        if (dimension != Dimension.D3
            && dimension != Dimension.RECT
            && dimension != Dimension.BUFFER) {
          addTextures(dimension, true);
        }
      }
    }
  }

  private Types() {}

  /** The type that a keyword names, or null. Whether a version has it is not asked here. */
  public static @Nullable Type byKeyword(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  /** Every type keyword, with both spellings of the square matrices. */
  public static Set<String> keywords() {
    return Collections.unmodifiableSet(BY_KEYWORD.keySet());
  }

  private static void addNumeric(ScalarKind kind) {
    for (int size = 1; size <= 4; size++) {
      add(NumericType.vector(kind, size));
    }
    for (int columns = 2; kind.isFloating() && columns <= 4; columns++) {
      for (int rows = 2; rows <= 4; rows++) {
        add(NumericType.of(kind, columns, rows));
      }
      Type square = NumericType.of(kind, columns, columns);
      BY_KEYWORD.put(square.toString().concat("x").concat(Integer.toString(columns)), square);
    }
  }

  private static void addTextures(Dimension dimension, boolean arrayed) {
    for (ScalarKind texel : new ScalarKind[] {ScalarKind.FLOAT, ScalarKind.INT, ScalarKind.UINT}) {
      add(new OpaqueType(Kind.SAMPLER, texel, dimension, arrayed, false));
      add(new OpaqueType(Kind.IMAGE, texel, dimension, arrayed, false));
    }
    if (dimension != Dimension.D3
        && dimension != Dimension.BUFFER
        && dimension != Dimension.MULTISAMPLE) {
      add(new OpaqueType(Kind.SAMPLER, ScalarKind.FLOAT, dimension, arrayed, true));
    }
  }

  private static void add(Type type) {
    BY_KEYWORD.put(type.toString().intern(), type);
  }
}

package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.builtin.BuiltinVariable.Storage;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of variables, constants and structs.
 *
 * <p>A variable is its storage, then {@code patch}, {@code pervertex} or {@code perfragment}, its
 * precision in ES, and its type. An array's size is a number, a constant's name, or {@code <=} and
 * the constant that bounds the size which the shader gives. A constant is {@code limit} and its
 * components. A struct is {@code struct} and its fields, each type followed by the names that have
 * it.
 */
final class Variables {
  static final String PER_VERTEX = "gl_PerVertex";
  static final Table TABLE = new Table(VariableRows.ROWS, LimitRows.ROWS);

  private static final List<String> PER_VERTEX_ORDER =
      Table.split(
          "gl_Position gl_PointSize gl_ClipDistance gl_CullDistance gl_ClipVertex gl_FrontColor"
              + " gl_BackColor gl_FrontSecondaryColor gl_BackSecondaryColor gl_TexCoord"
              + " gl_FogFragCoord",
          ' ');
  private static final Map<String, StructType> STRUCTS = new ConcurrentHashMap<>();

  private static final Map<String, Declared> DECLARED = new ConcurrentHashMap<>();

  /** A variable's row, as far as it is the same for every shader. */
  private record Declared(
      Storage storage,
      boolean patch,
      @Nullable String block,
      Precision precision,
      String type,
      @Nullable String size) {}

  private Variables() {}

  static @Nullable BuiltinVariable find(String name, Language language, ResourceLimits limits) {
    Table.Row row = TABLE.firstRow(name, language);
    if (row == null || isStruct(row) || isOnlyInGlOut(row, language)) {
      return null;
    }
    return read(row, language, limits);
  }

  /** A control shader writes all vertices through {@code gl_out}, and has no loose outputs. */
  static boolean isOnlyInGlOut(Table.Row row, Language language) {
    return language.stage() == Stage.TESS_CONTROL && row.text().contains("pervertex");
  }

  static List<BuiltinVariable> perVertexMembers(Language language, ResourceLimits limits) {
    List<BuiltinVariable> members = new ArrayList<>();
    for (String name : PER_VERTEX_ORDER) {
      Table.Row row = TABLE.firstRow(name, language);
      if (row != null && row.text().contains("pervertex")) {
        members.add(read(row, language, limits));
      }
    }
    return members;
  }

  static @Nullable StructType struct(String name, Language language) {
    Table.Row row = TABLE.firstRow(name, language);
    if (row == null || !isStruct(row)) {
      return null;
    }
    StructType known = STRUCTS.get(name);
    if (known != null) {
      return known;
    }
    STRUCTS.putIfAbsent(name, readStruct(row));
    return STRUCTS.get(name);
  }

  static List<String> defaultsOf(String limit) {
    List<Table.Row> rows = TABLE.rows(limit);
    if (rows.isEmpty() || !rows.get(0).text().startsWith("limit ")) {
      throw new IllegalArgumentException(limit + " is not a built-in constant");
    }
    return Table.split(rows.get(0).text().substring("limit ".length()), ' ');
  }

  private static boolean isStruct(Table.Row row) {
    return row.text().startsWith("struct");
  }

  private static BuiltinVariable read(Table.Row row, Language language, ResourceLimits limits) {
    if (row.text().startsWith("limit ")) {
      return readLimit(row, defaultsOf(row.name()).size(), limits);
    }
    Declared declared = declared(row);
    Type type = named(declared.type(), language, limits);
    String size = declared.size();
    String sizeLimit = size != null && size.startsWith("<=") ? size.substring(2) : null;
    if (size != null) {
      type = type.arrayOf(sizeLimit != null ? ArrayType.UNSIZED : length(size, limits));
    }
    return new BuiltinVariable(
        row.name(),
        type,
        declared.storage(),
        language.isEs() ? declared.precision() : Precision.NONE,
        declared.patch(),
        declared.block(),
        sizeLimit,
        null,
        row.section().scope().availability());
  }

  private static Declared declared(Table.Row row) {
    Declared declared = DECLARED.get(row.text());
    if (declared == null) {
      List<String> words = Table.split(row.text(), ' ');
      String spelling = words.get(words.size() - 1);
      int bracket = spelling.indexOf('[');
      String perFragment = words.contains("perfragment") ? "gl_PerFragment" : null;
      declared =
          new Declared(
              Storage.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
              words.contains("patch"),
              words.contains("pervertex") ? PER_VERTEX : perFragment,
              precision(words.get(words.size() - 2)),
              bracket < 0 ? spelling : spelling.substring(0, bracket),
              bracket < 0 ? null : spelling.substring(bracket + 1, spelling.length() - 1));
      DECLARED.put(row.text(), declared);
    }
    return declared;
  }

  private static BuiltinVariable readLimit(Table.Row row, int size, ResourceLimits limits) {
    NumericType type = NumericType.vector(ScalarKind.INT, size);
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      values[i] = limits.get(row.name(), i);
    }
    return new BuiltinVariable(
        row.name(),
        type,
        Storage.CONST,
        size > 1 ? Precision.HIGH : Precision.MEDIUM,
        false,
        null,
        null,
        NumericConstant.ofLongs(type, values),
        row.section().scope().availability());
  }

  private static int length(String size, ResourceLimits limits) {
    if (size.isEmpty()) {
      return ArrayType.UNSIZED;
    }
    return size.startsWith("gl_") ? Math.max(1, limits.get(size)) : Integer.parseInt(size);
  }

  private static Type named(String name, Language language, ResourceLimits limits) {
    if (name.equals(PER_VERTEX)) {
      List<StructType.Field> fields = new ArrayList<>();
      for (BuiltinVariable member : perVertexMembers(language, limits)) {
        fields.add(new StructType.Field(member.name(), member.type(), member.precision()));
      }
      return StructType.block(PER_VERTEX, fields);
    }
    Type struct = struct(name, language);
    return struct != null ? struct : Prototypes.named(name);
  }

  private static StructType readStruct(Table.Row row) {
    List<String> words = Table.split(row.text(), ' ');
    List<StructType.Field> fields = new ArrayList<>();
    Precision precision = precision(words.get(1));
    Type type = Types.ERROR;
    for (String word : words.subList(precision == Precision.NONE ? 1 : 2, words.size())) {
      Type named = Types.byKeyword(word);
      if (named != null) {
        type = named;
      } else {
        fields.add(new StructType.Field(word, type, precision));
      }
    }
    return StructType.struct(row.name(), fields);
  }

  private static Precision precision(String word) {
    for (Precision precision : Precision.values()) {
      if (precision.keyword().equals(word)) {
        return precision;
      }
    }
    return Precision.NONE;
  }
}

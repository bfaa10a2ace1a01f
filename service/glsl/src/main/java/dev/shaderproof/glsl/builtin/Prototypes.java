package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.builtin.BuiltinFunction.Parameter;
import dev.shaderproof.glsl.language.Keyword;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.type.Direction;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.OpaqueType;
import dev.shaderproof.glsl.type.OpaqueType.Dimension;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * Expands a row such as {@code <int uint> genT (genT, T)} into its overloads.
 *
 * <p>{@code T} is each kind between the angle brackets: float if there are none, and float, int and
 * uint for a {@code gsampler} or {@code gimage}. {@code genT} has 1 to 4 components and {@code
 * vecT} 2 to 4; {@code genF}, {@code genI} and so on have as many, of a fixed kind. {@code matT} is
 * any matrix and {@code squareT} a square one. Braces list the shapes of a sampler or image, from
 * which {@code coord} and the like take their size; an overload exists only where its sampler's or
 * image's type does. The last parameter is optional if it ends in {@code ?}; so is {@code bias},
 * which only fragment shaders may give.
 */
final class Prototypes {
  private final Table.Row row;
  private final List<BuiltinFunction> overloads;
  private final String result;
  private final List<String> parameters;
  private ScalarKind kind = ScalarKind.FLOAT;
  private int columns;
  private int rows;
  private OpaqueType texture = Types.ATOMIC_UINT;

  private Prototypes(Table.Row row, String text, List<BuiltinFunction> overloads) {
    this.row = row;
    this.overloads = overloads;
    int open = text.indexOf('(');
    result = text.substring(text.indexOf('>') + 1, open).trim();
    parameters = Table.split(text.substring(open + 1, text.length() - 1), ',');
  }

  static void expand(Table.Row row, List<BuiltinFunction> overloads) {
    if (row.text().indexOf('{') < 0) {
      new Prototypes(row, row.text(), overloads).expandFamilies();
      return;
    }
    for (String shape : Table.shapes(row.text())) {
      new Prototypes(row, Table.withShape(row.text(), shape), overloads).expandFamilies();
    }
  }

  private void expandFamilies() {
    String text = row.text();
    boolean square = text.contains("squareT");
    boolean matrix = square || text.contains("matT");
    boolean vector = matrix || text.contains("vecT");
    int firstRows = vector ? 2 : text.contains("gen") ? 1 : 4;
    for (String keyword : Table.split(kinds(text), ' ')) {
      kind = ((NumericType) named(keyword)).kind();
      for (columns = matrix ? 2 : 4; columns <= 4; columns++) {
        for (rows = firstRows; rows <= 4; rows++) {
          if (!square || rows == columns) {
            addOverloads();
          }
        }
      }
    }
  }

  private static String kinds(String text) {
    if (text.charAt(0) == '<') {
      return text.substring(1, text.indexOf('>'));
    }
    return text.contains("gsampler") || text.contains("gimage") ? "float int uint" : "float";
  }

  private void addOverloads() {
    List<Parameter> given = new ArrayList<>();
    Scope scope = row.section().scope();
    for (String text : parameters) {
      if (text.endsWith("?") || text.equals("bias")) {
        overloads.add(new BuiltinFunction(row, type(result), given, scope));
      }
      Parameter parameter = parameter(text.replace("?", ""));
      given.add(parameter);
      if (text.equals("bias")) {
        scope = new Scope(scope.availability(), scope.stages() & Scope.bit(Stage.FRAGMENT));
      } else if (parameter.type() instanceof OpaqueType opaque) {
        texture = opaque;
        Keyword keyword = Keyword.find(opaque.toString());
        if (keyword != null) {
          scope = new Scope(scope.availability().and(keyword.keyword()), scope.stages());
        }
      }
    }
    overloads.add(new BuiltinFunction(row, type(result), given, scope));
  }

  private Parameter parameter(String text) {
    int space = text.indexOf(' ');
    String qualifier = space < 0 ? text : text.substring(0, space);
    Constraint constraint =
        switch (qualifier) {
          case "const" -> Constraint.CONSTANT;
          case "offset" -> Constraint.TEXEL_OFFSET;
          case "component" -> Constraint.COMPONENT;
          case "input" -> Constraint.INTERPOLANT;
          case "memory" -> Constraint.ATOMIC_MEMORY;
          case "query" -> Constraint.IMAGE_QUERY;
          case "read" -> Constraint.IMAGE_READ;
          case "write" -> Constraint.IMAGE_WRITE;
          case "atomic" -> Constraint.IMAGE_ATOMIC;
          default -> Constraint.NONE;
        };
    Direction direction =
        switch (qualifier) {
          case "out" -> Direction.OUT;
          case "memory" -> Direction.INOUT;
          default -> Direction.IN;
        };
    return new Parameter(type(text.substring(space + 1)), direction, constraint);
  }

  private Type type(String word) {
    int axes = texture.dimension().coordinates();
    int layer = texture.isArrayed() ? 1 : 0;
    return switch (word) {
      case "T" -> NumericType.scalar(kind);
      case "genT", "vecT" -> NumericType.vector(kind, rows);
      case "genF" -> floats(rows);
      case "genD" -> NumericType.vector(ScalarKind.DOUBLE, rows);
      case "genI" -> ints(rows);
      case "genU" -> NumericType.vector(ScalarKind.UINT, rows);
      case "genI64" -> NumericType.vector(ScalarKind.INT64, rows);
      case "genU64" -> NumericType.vector(ScalarKind.UINT64, rows);
      case "genB" -> NumericType.vector(ScalarKind.BOOL, rows);
      case "matT", "squareT" -> NumericType.of(kind, columns, rows);
      case "transposed" -> NumericType.of(kind, rows, columns);
      case "row" -> NumericType.vector(kind, columns);
      case "gvec4" -> NumericType.vector(kind, 4);
      case "coord" -> floats(axes + layer);
      case "shadowCoord" -> floats(Math.max(3, axes + layer + 1));
      case "projCoord" -> floats(axes + 1);
      case "axes" -> floats(axes);
      case "texel" -> ints(Math.min(3, axes + layer));
      case "size" -> ints((texture.dimension() == Dimension.CUBE ? 2 : axes) + layer);
      case "offset" -> ints(axes);
      case "offsets" -> Types.IVEC2.arrayOf(4);
      case "component" -> Types.INT;
      case "bias" -> Types.FLOAT;
      default -> named(word.charAt(0) == 'g' ? kind.prefix() + word.substring(1) : word);
    };
  }

  private static Type floats(int size) {
    return NumericType.vector(ScalarKind.FLOAT, size);
  }

  private static Type ints(int size) {
    return NumericType.vector(ScalarKind.INT, size);
  }

  static Type named(String keyword) {
    Type type = Types.byKeyword(keyword);
    if (type == null) {
      throw new IllegalStateException("a built-in table names the unknown type " + keyword);
    }
    return type;
  }
}

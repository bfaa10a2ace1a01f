package dev.shaderproof.glsl.type;

/** A scalar, vector or matrix, booleans included. A vector is one column. */
public final class NumericType extends Type {
  private static final NumericType[][][] ALL = createAll();

  private final ScalarKind kind;
  private final int columns;
  private final int rows;

  private NumericType(ScalarKind kind, int columns, int rows) {
    super(Contents.of(kind) | (columns > 1 ? Contents.MATRIX : 0), (long) columns * rows, 0);
    this.kind = kind;
    this.columns = columns;
    this.rows = rows;
  }

  private static NumericType[][][] createAll() {
    ScalarKind[] kinds = ScalarKind.values();
    NumericType[][][] all = new NumericType[kinds.length][4][4];
    for (ScalarKind kind : kinds) {
      for (int columns = 1; columns <= (kind.isFloating() ? 4 : 1); columns++) {
        for (int rows = columns > 1 ? 2 : 1; rows <= 4; rows++) {
          all[kind.ordinal()][columns - 1][rows - 1] = new NumericType(kind, columns, rows);
        }
      }
    }
    return all;
  }

  public static NumericType scalar(ScalarKind kind) {
    return of(kind, 1, 1);
  }

  /** The vector of 2 to 4 components, or the scalar for 1. */
  public static NumericType vector(ScalarKind kind, int size) {
    return of(kind, 1, size);
  }

  /** Any shape; only {@code float} and {@code double} have more than one column. */
  public static NumericType of(ScalarKind kind, int columns, int rows) {
    NumericType type = ALL[kind.ordinal()][columns - 1][rows - 1];
    if (type == null) {
      throw new IllegalArgumentException("no " + columns + "x" + rows + " matrix of " + kind);
    }
    return type;
  }

  public ScalarKind kind() {
    return kind;
  }

  /** The columns of a matrix; 1 for a scalar or vector. */
  public int columns() {
    return columns;
  }

  /** The rows of a matrix, or the components of a vector; 1 for a scalar. */
  public int rows() {
    return rows;
  }

  /** The number of components. */
  public int size() {
    return columns * rows;
  }

  public NumericType componentType() {
    return scalar(kind);
  }

  /** What {@code []} yields: a matrix's column, or a vector's component. */
  public NumericType indexed() {
    return vector(kind, isMatrix() ? rows : 1);
  }

  /** How many values {@code []} chooses from. */
  public int length() {
    return isMatrix() ? columns : rows;
  }

  /** The same shape with other components; a matrix takes only floating-point kinds. */
  public NumericType withKind(ScalarKind other) {
    return of(other, columns, rows);
  }

  public boolean hasShapeOf(NumericType other) {
    return columns == other.columns && rows == other.rows;
  }

  @Override
  public boolean isScalar() {
    return rows == 1;
  }

  @Override
  public boolean isVector() {
    return rows > 1 && columns == 1;
  }

  @Override
  public boolean isMatrix() {
    return columns > 1;
  }

  @Override
  public String toString() {
    if (isScalar()) {
      return kind.keyword();
    }
    StringBuilder name = new StringBuilder(kind.prefix());
    if (isVector()) {
      return name.append("vec").append(rows).toString();
    }
    name.append("mat").append(columns);
    return (columns == rows ? name : name.append('x').append(rows)).toString();
  }
}

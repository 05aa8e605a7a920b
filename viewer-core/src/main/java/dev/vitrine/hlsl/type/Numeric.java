package dev.vitrine.hlsl.type;

/** A scalar, vector or matrix. A vector is one row, and components count row by row. */
public record Numeric(Base base, Form form, int rows, int columns) implements Type {
  public static final Numeric BOOL = scalar(Base.BOOL);
  public static final Numeric INT = scalar(Base.INT);
  public static final Numeric UINT = scalar(Base.UINT);
  public static final Numeric FLOAT = scalar(Base.FLOAT);

  public enum Form {
    SCALAR,
    VECTOR,
    MATRIX
  }

  public static Numeric scalar(Base base) {
    return new Numeric(base, Form.SCALAR, 1, 1);
  }

  public static Numeric vector(Base base, int length) {
    return new Numeric(base, Form.VECTOR, 1, length);
  }

  /** A vector, or a scalar where the length is one. */
  public static Numeric of(Base base, int length) {
    return length == 1 ? scalar(base) : vector(base, length);
  }

  public static Numeric matrix(Base base, int rows, int columns) {
    return new Numeric(base, Form.MATRIX, rows, columns);
  }

  @Override
  public int size() {
    return rows * columns;
  }

  @Override
  public Base baseAt(int component) {
    return base;
  }

  public boolean isMatrix() {
    return form == Form.MATRIX;
  }

  /** Whether it has several rows and several columns. Every other matrix acts as a vector. */
  public boolean isGrid() {
    return rows > 1 && columns > 1;
  }

  public Numeric with(Base other) {
    return new Numeric(other, form, rows, columns);
  }

  public Numeric row() {
    return vector(base, columns);
  }

  @Override
  public String toString() {
    return switch (form) {
      case SCALAR -> base.toString();
      case VECTOR -> base.toString() + columns;
      case MATRIX -> base.toString() + rows + "x" + columns;
    };
  }
}

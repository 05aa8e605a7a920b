package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;

/** Checks fields, swizzles and subscripts, and which of them can be written to. */
final class Selections {
  private Selections() {}

  static Expr member(Expr base, String name, Position at) {
    if (base.type() instanceof StructType struct) {
      Slot field = struct.member(name);
      if (field != null) {
        return new Expr.Field(base, field);
      }
    } else if (base.type() instanceof Numeric whole) {
      int[] components = whole.isMatrix() ? cells(name, whole) : letters(name, whole);
      if (components.length >= 1 && components.length <= 4) {
        return swizzle(Numeric.of(whole.base(), components.length), base, components);
      }
    }
    throw at.error(base.type() + " has no member '" + name + "'.");
  }

  /** Empty where the name is no swizzle of this vector. */
  private static int[] letters(String name, Numeric vector) {
    String alphabet = "xyzw".indexOf(name.charAt(0)) >= 0 ? "xyzw" : "rgba";
    int[] components = new int[name.length()];
    for (int i = 0; i < components.length; i++) {
      components[i] = alphabet.indexOf(name.charAt(i));
      if (components[i] < 0 || components[i] >= vector.size()) {
        return new int[0];
      }
    }
    return components;
  }

  /** As {@link #letters}, for {@code _m00_m11}, which counts from 0, and {@code _11_22}. */
  private static int[] cells(String name, Numeric matrix) {
    String prefix = name.startsWith("_m") ? "_m" : "_";
    char origin = name.startsWith("_m") ? '0' : '1';
    int width = prefix.length() + 2;
    int[] components = new int[name.length() % width == 0 ? name.length() / width : 0];
    for (int i = 0; i < components.length; i++) {
      int row = name.charAt((i + 1) * width - 2) - origin;
      int column = name.charAt((i + 1) * width - 1) - origin;
      boolean inside = row >= 0 && row < matrix.rows() && column >= 0 && column < matrix.columns();
      if (!inside || !name.startsWith(prefix, i * width)) {
        return new int[0];
      }
      components[i] = row * matrix.columns() + column;
    }
    return components;
  }

  /** The index is an int, and folded if it can be. */
  static Expr subscript(Expr base, Expr index, Position at) {
    if (base.type() instanceof ArrayType array) {
      requireWithin(array.length(), base, index, at);
      return new Expr.Index(array.element(), base, index);
    }
    if (!(base.type() instanceof Numeric whole) || whole.form() == Numeric.Form.SCALAR) {
      throw at.error(base.type() + " cannot be indexed.");
    }
    Numeric part = whole.isMatrix() ? whole.row() : Numeric.scalar(whole.base());
    int count = whole.size() / part.size();
    requireWithin(count, base, index, at);
    if (count > 1 && !(index instanceof Expr.Constant)) {
      return new Expr.Index(part, base, index);
    }
    if (index.hasEffects()) {
      throw at.error("The index into " + whole + " can only be 0, and may change nothing.");
    }
    int start =
        index instanceof Expr.Constant known ? ((int) known.components()[0]) * part.size() : 0;
    int[] components = new int[part.size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = start + i;
    }
    return swizzle(part, base, components);
  }

  private static void requireWithin(int count, Expr base, Expr index, Position at) {
    int value = index instanceof Expr.Constant constant ? (int) constant.components()[0] : 0;
    if (value < 0 || value >= count) {
      throw at.error("The index " + value + " is outside " + base.type() + ".");
    }
  }

  private static Expr swizzle(Numeric type, Expr base, int[] components) {
    if (!(base instanceof Expr.Swizzle inner)) {
      return new Expr.Swizzle(type, base, components);
    }
    int[] composed = new int[components.length];
    for (int i = 0; i < composed.length; i++) {
      composed[i] = inner.components()[components[i]];
    }
    return new Expr.Swizzle(type, inner.base(), composed);
  }

  /** The variable that a place is a part of. */
  static Variable root(Expr place) {
    return place instanceof Expr.Reference reference
        ? reference.variable()
        : root(place.operands().get(0));
  }

  /** Whether a struct is a variable that can be written to, or a part of one. */
  static boolean isWritable(Expr struct) {
    if (struct instanceof Expr.Reference reference) {
      return reference.variable().storage() != Variable.Storage.UNIFORM
          && !reference.variable().slot().has("const");
    }
    return (struct instanceof Expr.Field || struct instanceof Expr.Index)
        && isWritable(struct.operands().get(0));
  }

  static Expr writable(Expr target, Position at) {
    Expr part = target;
    while (!(part instanceof Expr.Reference reference)) {
      if (part instanceof Expr.Swizzle swizzle) {
        requireDistinct(swizzle.components(), at);
        if (swizzle.spansRows()
            && !(target instanceof Expr.Swizzle outermost
                && outermost.base().type() instanceof Numeric whole
                && whole.isGrid())) {
          throw at.error(
              "A swizzle across a matrix's rows can be written only at a constant index.");
        }
      } else if (!(part instanceof Expr.Field || part instanceof Expr.Index)) {
        throw at.error("Only a variable, or a part of one, can be written to.");
      }
      part = part.operands().get(0);
    }
    Variable variable = reference.variable();
    String name = "'" + variable.slot().name() + "'";
    if (variable.type().isResource()) {
      throw at.error(
          name + " cannot be assigned: WebGL 2 fixes textures and samplers when it compiles.");
    }
    if (variable.storage() == Variable.Storage.UNIFORM) {
      throw at.error(name + " is a uniform and cannot be changed. Copy it, or declare it static.");
    }
    if (variable.slot().has("const")) {
      throw at.error(name + " is const and cannot be changed.");
    }
    return target;
  }

  private static void requireDistinct(int[] components, Position at) {
    int seen = 0;
    for (int component : components) {
      seen |= 1 << component;
    }
    if (Integer.bitCount(seen) != components.length) {
      throw at.error("A swizzle that names a component twice cannot be written to.");
    }
  }
}

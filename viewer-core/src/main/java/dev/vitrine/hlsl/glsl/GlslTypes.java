package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Spells types in GLSL, and declares the structs that it has spelt. A matrix of integers or bools
 * is an array of its rows. GLSL ES has no arrays of arrays, so an inner array is wrapped in a
 * struct.
 */
final class GlslTypes {
  /** The one field of such a wrapper. */
  static final String WRAPPED = "hlsl_items";

  private final Progress progress;
  private final Lines declarations = new Lines();
  private final Set<StructType> structs = new LinkedHashSet<>();
  private final Set<String> wrappers = new HashSet<>();

  GlslTypes(Progress progress) {
    this.progress = progress;
  }

  static boolean isArray(Type type) {
    return type instanceof ArrayType
        || (type instanceof Numeric numeric && numeric.isGrid() && !numeric.base().isReal());
  }

  /** Whether GLSL has one type for both, with the components in one order. */
  static boolean same(Type a, Type b) {
    if (a instanceof Numeric first && b instanceof Numeric second) {
      return numeric(first).equals(numeric(second));
    }
    if (a instanceof ArrayType first && b instanceof ArrayType second) {
      return first.length() == second.length() && same(first.element(), second.element());
    }
    return a.equals(b);
  }

  static String numeric(Numeric type) {
    Base base = type.base().stored();
    if (type.size() == 1) {
      return base.toString();
    }
    if (!type.isGrid()) {
      return (base == Base.FLOAT ? "" : base.toString().substring(0, 1)) + "vec" + type.size();
    }
    if (base != Base.FLOAT) {
      return numeric(type.row()) + "[" + type.rows() + "]";
    }
    return "mat" + type.rows() + (type.rows() == type.columns() ? "" : "x" + type.columns());
  }

  String name(Type type) {
    if (type instanceof Numeric numeric) {
      return numeric(numeric);
    }
    if (type instanceof ArrayType array) {
      return elementName(array.element()) + "[" + array.length() + "]";
    }
    return type instanceof StructType struct ? struct(struct) : "void";
  }

  String parameter(Direction direction, Code parameter) {
    String keyword = direction == Direction.IN ? "" : direction.keyword() + " ";
    return keyword + name(parameter.type()) + " " + parameter.text();
  }

  /** What an array of the type is an array of. */
  String elementName(Type element) {
    String name = name(element);
    if (!isArray(element)) {
      return name;
    }
    int bracket = name.indexOf('[');
    String wrapper =
        "hlsl_array"
            + name.substring(bracket + 1, name.length() - 1)
            + "_"
            + name.substring(0, bracket);
    if (wrappers.add(wrapper)) {
      declarations.addBlock(
          "struct " + wrapper, List.of(name + " " + WRAPPED + ";"), "};", progress.position());
    }
    return wrapper;
  }

  private String struct(StructType struct) {
    String name = Names.of(struct.symbol());
    if (!structs.contains(struct)) {
      List<String> fields = new ArrayList<>();
      for (Slot field : struct.fields()) {
        fields.add(name(field.type()) + " " + Names.of(field) + ";");
      }
      if (fields.isEmpty()) {
        fields.add("bool hlsl_nothing;"); // GLSL has no empty structs.
      }
      structs.add(struct);
      declarations.addBlock("struct " + name, fields, "};", struct.position());
    }
    return name;
  }

  Set<StructType> structs() {
    return structs;
  }

  Lines declarations() {
    return declarations;
  }
}

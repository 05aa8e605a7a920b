package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A GLSL expression and its HLSL type. Anything with an operator at its top is in parentheses, so
 * it can stand anywhere.
 */
record Code(Type type, String text) {
  static Code call(Type type, String function, List<Code> arguments) {
    List<String> texts = new ArrayList<>();
    for (Code argument : arguments) {
      texts.add(argument.bare());
    }
    return new Code(type, function + "(" + String.join(", ", texts) + ")");
  }

  static Code call(Type type, String function, Code... arguments) {
    return call(type, function, List.of(arguments));
  }

  static Code infix(Type type, Code left, String symbol, Code right) {
    return new Code(type, "(" + left.text + " " + symbol + " " + right.text + ")");
  }

  static Code assignment(Code target, String symbol, Code value) {
    return new Code(target.type, "(" + target.text + " " + symbol + " " + value.bare() + ")");
  }

  Numeric numeric() {
    return (Numeric) type;
  }

  /** The same GLSL, under a type that GLSL does not tell from its own. */
  Code as(Type other) {
    return new Code(other, text);
  }

  /** Without the parentheses that an argument or statement has no need of. */
  String bare() {
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += (text.charAt(i) == '(' ? 1 : 0) - (text.charAt(i) == ')' ? 1 : 0);
      if (depth == 0) {
        return text;
      }
    }
    return depth == 0 ? text : text.substring(1, text.length() - 1);
  }

  /** Whether it is a plain variable, a part of one or a number, which may be written twice. */
  boolean isRepeatable() {
    for (int i = 0; i < text.length(); i++) {
      if (!Lexer.isWordPart(text.charAt(i)) && ".[]".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Components of what GLSL holds as a vector, or the whole of a scalar. */
  Code swizzle(Numeric result, int... components) {
    StringBuilder letters = new StringBuilder();
    for (int component : components) {
      letters.append("xyzw".charAt(component));
    }
    boolean whole = letters.toString().equals("xyzw".substring(0, type.size()));
    return new Code(result, whole ? text : text + "." + letters);
  }

  /** The first components of a vector. */
  Code first(int count) {
    Numeric result = Numeric.of(numeric().base(), count);
    return new Code(result, count == type.size() ? text : text + "." + "xyzw".substring(0, count));
  }

  /** One scalar of a scalar, vector or matrix, counted row by row. */
  Code component(int index) {
    Numeric whole = numeric();
    return whole.isGrid()
        ? row(index / whole.columns()).component(index % whole.columns())
        : swizzle(Numeric.scalar(whole.base()), index);
  }

  /** A row of a matrix that has several rows and columns. */
  Code row(int index) {
    return new Code(numeric().row(), text + "[" + index + "]");
  }

  Code element(String index) {
    Type element = ((ArrayType) type).element();
    String unwrap = GlslTypes.isArray(element) ? "." + GlslTypes.WRAPPED : "";
    return new Code(element, text + "[" + index + "]" + unwrap);
  }

  Code field(Slot field) {
    return new Code(field.type(), text + "." + Names.of(field));
  }

  /** Its fields, elements, rows or components. */
  List<Code> members() {
    List<Code> members = new ArrayList<>();
    if (type instanceof StructType struct) {
      struct.fields().forEach(field -> members.add(field(field)));
    } else if (type instanceof ArrayType array) {
      for (int i = 0; i < array.length(); i++) {
        members.add(element(Integer.toString(i)));
      }
    } else {
      boolean grid = numeric().isGrid();
      for (int i = 0; i < (grid ? numeric().rows() : type.size()); i++) {
        members.add(grid ? row(i) : component(i));
      }
    }
    return members;
  }
}

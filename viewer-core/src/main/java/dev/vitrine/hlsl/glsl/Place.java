package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What an assignment or an out argument writes to.
 *
 * @param root something that GLSL can assign
 * @param cells the components of the root matrix, where the place is a swizzle across its rows;
 *     empty where the place is the root itself
 */
record Place(Type type, Code root, int[] cells) {
  static Place of(Code value) {
    return new Place(value.type(), value, new int[0]);
  }

  boolean isWhole() {
    return cells.length == 0;
  }

  /** The same part of another root, such as a helper's parameter. */
  Place within(Code other) {
    return new Place(type, other, cells);
  }

  /** The root must be repeatable, unless the place is whole. */
  Code read() {
    if (isWhole()) {
      return root;
    }
    List<Code> components = new ArrayList<>();
    for (int cell : cells) {
      components.add(root.component(cell));
    }
    return Code.call(type, GlslTypes.numeric((Numeric) type), components);
  }

  /**
   * Statements that store a value. It and the root must be repeatable, unless the place is whole.
   */
  List<String> write(Code value) {
    if (isWhole()) {
      return List.of(root.text() + " = " + value.bare() + ";");
    }
    List<String> statements = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      statements.add(root.component(cells[i]).text() + " = " + value.component(i).text() + ";");
    }
    return statements;
  }
}

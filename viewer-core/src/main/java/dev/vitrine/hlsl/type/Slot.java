package dev.vitrine.hlsl.type;

import dev.vitrine.hlsl.source.Position;
import java.util.Set;

/**
 * A field, parameter, result or variable as it was declared.
 *
 * @param semantic as written, or empty
 */
public record Slot(
    String name, Type type, Set<String> modifiers, String semantic, Position position) {
  public boolean has(String modifier) {
    return modifiers.contains(modifier);
  }

  public boolean isRowMajor() {
    return has("row_major");
  }
}

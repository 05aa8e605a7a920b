package dev.vitrine.hlsl.type;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.source.Position;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct, which equals only itself. */
public final class StructType implements Type {
  private final Symbol symbol;
  private final List<Slot> fields;
  private final Position position;
  private final Map<String, Integer> indices = new HashMap<>();

  /** The first component of each field, and then the size. */
  private final int[] starts;

  private final int depth;

  public StructType(Symbol symbol, List<Slot> fields, Position position) {
    this.symbol = symbol;
    this.fields = fields;
    this.position = position;
    this.starts = new int[fields.size() + 1];
    int deepest = 0;
    for (int i = 0; i < fields.size(); i++) {
      indices.put(fields.get(i).name(), i);
      starts[i + 1] = starts[i] + fields.get(i).type().size();
      deepest = Math.max(deepest, fields.get(i).type().depth());
    }
    this.depth = deepest + 1;
  }

  public Symbol symbol() {
    return symbol;
  }

  public List<Slot> fields() {
    return fields;
  }

  public Position position() {
    return position;
  }

  public @Nullable Slot field(String name) {
    Integer index = indices.get(name);
    return index == null ? null : fields.get(index);
  }

  /** The first of a field's components among the struct's. */
  public int startOf(Slot field) {
    return starts[requireNonNull(indices.get(field.name()))];
  }

  @Override
  public int size() {
    return starts[fields.size()];
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public Base baseAt(int component) {
    int found = Arrays.binarySearch(starts, component);
    int index = found >= 0 ? found : -found - 2;
    return fields.get(index).type().baseAt(component - starts[index]);
  }

  @Override
  public String toString() {
    return symbol.name();
  }
}

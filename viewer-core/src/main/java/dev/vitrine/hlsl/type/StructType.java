package dev.vitrine.hlsl.type;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A struct, which equals only itself. Its textures and samplers are members but no fields: GLSL
 * never sees them.
 */
public final class StructType implements Type {
  private final Symbol symbol;
  private final List<Slot> members;
  private final List<Slot> fields = new ArrayList<>();
  private final Position position;
  private final Map<String, Placed> byName = new HashMap<>();

  /** Those that hold numbers, by their first component. */
  private final TreeMap<Integer, Slot> byStart = new TreeMap<>();

  private int size;
  private int resources;
  private int leaves;
  private int depth = 1;

  private record Placed(Slot member, int firstComponent, int firstResource) {}

  public StructType(Symbol symbol, List<Slot> members, Position position) {
    this.symbol = symbol;
    this.members = members;
    this.position = position;
    members.forEach(this::append);
  }

  private void append(Slot member) {
    Type type = member.type();
    byName.put(member.name(), new Placed(member, size, resources));
    if (type.isData()) {
      fields.add(member);
    }
    if (type.size() > 0) {
      byStart.put(size, member);
    }
    size += type.size();
    resources += type.resources();
    leaves += type.leaves();
    depth = Math.max(depth, type.depth() + 1);
  }

  public Symbol symbol() {
    return symbol;
  }

  public List<Slot> members() {
    return members;
  }

  public List<Slot> fields() {
    return fields;
  }

  public Position position() {
    return position;
  }

  public @Nullable Slot member(String name) {
    Placed placed = byName.get(name);
    return placed == null ? null : placed.member();
  }

  /** The first of a field's components among the struct's. */
  public int startOf(Slot field) {
    return requireNonNull(byName.get(field.name())).firstComponent();
  }

  /** The first of a member's textures and samplers among the struct's. */
  public int firstResourceOf(Slot member) {
    return requireNonNull(byName.get(member.name())).firstResource();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int resources() {
    return resources;
  }

  @Override
  public int leaves() {
    return Math.max(leaves, 1);
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public Base baseAt(int component) {
    Map.Entry<Integer, Slot> field = requireNonNull(byStart.floorEntry(component));
    return field.getValue().type().baseAt(component - field.getKey());
  }

  @Override
  public String toString() {
    return symbol.name();
  }
}

package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.syntax.Declarator;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Packing;
import dev.vitrine.hlsl.type.Slot;

/**
 * Gives the members of one constant buffer the offsets that Direct3D would. They may overlap: in
 * GLSL each has room of its own.
 */
final class BufferLayout {
  private static final int CAPACITY = 4096 * Packing.REGISTER;

  private final String name;

  private int free;

  BufferLayout(String name) {
    this.name = name;
  }

  Unit.Member place(Variable variable, int packOffset) {
    Slot slot = variable.slot();
    String member = "'" + slot.name() + "'";
    boolean placed = packOffset != Declarator.UNPLACED;
    int offset = Packing.place(placed ? packOffset : free, slot.type(), slot.isRowMajor());
    int end = offset + Packing.bytes(slot.type(), slot.isRowMajor());
    if (placed && offset != packOffset) {
      throw slot.position()
          .error(member + " cannot start there: it would cross into the next register.");
    }
    if (end > CAPACITY) {
      throw slot.position()
          .error(member + " ends past the " + CAPACITY + " bytes of a constant buffer.");
    }

    free = Math.max(free, end);
    return new Unit.Member(variable, name, offset);
  }
}

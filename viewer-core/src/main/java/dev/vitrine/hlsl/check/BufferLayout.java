package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.syntax.Declarator;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Packing;
import dev.vitrine.hlsl.type.Slot;
import java.util.BitSet;

/** Gives the members of one constant buffer the offsets that Direct3D would. */
final class BufferLayout {
  private static final int CAPACITY = 4096 * Packing.REGISTER;

  private final String name;

  /** One bit for each float. */
  private final BitSet taken = new BitSet();

  BufferLayout(String name) {
    this.name = name;
  }

  Unit.Member place(Variable variable, int packOffset) {
    Slot slot = variable.slot();
    String member = "'" + slot.name() + "'";
    boolean placed = packOffset != Declarator.UNPLACED;
    int offset =
        Packing.place(
            placed ? packOffset : taken.length() * Float.BYTES, slot.type(), slot.isRowMajor());
    int end = offset + Packing.bytes(slot.type(), slot.isRowMajor());
    if (placed && offset != packOffset) {
      throw slot.position()
          .error(member + " cannot start there: it would cross into the next register.");
    }
    if (end > CAPACITY) {
      throw slot.position()
          .error(member + " ends past the " + CAPACITY + " bytes of a constant buffer.");
    }
    int clash = taken.nextSetBit(offset / Float.BYTES);
    if (clash >= 0 && clash < end / Float.BYTES) {
      throw slot.position()
          .error(member + " overlaps an earlier member of " + name + ". Change its packoffset.");
    }
    taken.set(offset / Float.BYTES, end / Float.BYTES);
    return new Unit.Member(variable, name, offset);
  }
}

package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.bytes.LittleEndian;

/** The numbers of joints, which must be plain unsigned bytes or shorts. */
final class JointStream extends VertexStream {
  JointStream(Source source) {
    super(source);
  }

  @Override
  boolean mayBeFaulty() {
    return false;
  }

  @Override
  Elements mend() {
    ComponentType type = stored().type();
    if (holdsPlainIntegers()
        && (type == ComponentType.UNSIGNED_BYTE || type == ComponentType.UNSIGNED_SHORT)) {
      return stored();
    }
    json()
        .repaired("does not hold plain unsigned bytes or shorts", "Its numbers are read as whole");
    int[] joints = stored().toInts();
    byte[] shorts = new byte[joints.length * 2];
    for (int i = 0; i < joints.length; i++) {
      LittleEndian.putShort(shorts, i * 2, joints[i]);
    }
    return Elements.packed(
        Bytes.of(shorts), stored().components(), ComponentType.UNSIGNED_SHORT, false);
  }
}

package dev.vitrine.trace.geometry;

import dev.vitrine.part.Message;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * The triangles that glow, for emitters.glsl to pick from. Each has a texel: the share of the power
 * up to and with it, its number, its instance and its material.
 */
final class EmitterList {
  /** More are not listed, and light only the paths that happen on them. */
  static final int MOST = 1 << 20;

  private final double[] weights;
  private final List<Emitter> emitters = new ArrayList<>();
  private final Vector3d first = new Vector3d();
  private final Vector3d second = new Vector3d();
  private final Vector3d third = new Vector3d();
  private double total;

  private record Emitter(double upTo, int triangle, int instance, int material) {}

  /** Takes the weight of each material. */
  EmitterList(double[] weights) {
    this.weights = weights;
  }

  boolean glows(int material) {
    return weights[material] > 0;
  }

  void add(PackedMesh packed, Matrix4dc placement, int instance, int instanceMaterial) {
    Mesh mesh = packed.mesh();
    for (int place = 0; place < mesh.materials.length && emitters.size() <= MOST; place++) {
      int triangle = packed.tree().item(place);
      int material = instanceMaterial + mesh.materials[triangle];
      if (glows(material)) {
        mesh.corner(triangle, 0, first);
        placement.transformDirection(mesh.corner(triangle, 1, second).sub(first));
        placement.transformDirection(mesh.corner(triangle, 2, third).sub(first));
        double power = weights[material] * second.cross(third).length() / 2;
        if (power > 0) {
          total += power;
          emitters.add(new Emitter(total, packed.firstTriangle() + place, instance, material));
        }
      }
    }
  }

  /** Puts the list after the nodes, and says where it is. */
  Message write(NodeTable nodes) {
    int count = emitters.size() > MOST ? 0 : emitters.size();
    int slot = nodes.claim((count + 3) / 4);
    for (int i = 0; i < count; i++) {
      Emitter emitter = emitters.get(i);
      int at = slot * NodeTable.SLOT_WORDS + 4 * i;
      nodes.texels().putFloat(at, emitter.upTo / total);
      nodes.texels().putInt(at + 1, emitter.triangle);
      nodes.texels().putInt(at + 2, emitter.instance);
      nodes.texels().putInt(at + 3, emitter.material);
    }
    return new Message()
        .with("slot", slot)
        .with("count", count)
        .with("total", count > 0 ? total : 0);
  }
}

package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.PrimitiveDraft;
import dev.vitrine.gltf.mesh.SplatDraft;
import dev.vitrine.gpu.Topology;

/** A primitive whose points are Gaussians. A later extension's choices fall back to this one's. */
final class GaussianSplatting implements Extension {
  @Override
  public String name() {
    return SplatDraft.EXTENSION;
  }

  @Override
  public void readPrimitive(Property own, PrimitiveDraft primitive, ModelDraft model) {
    Property mode = primitive.json().get("mode");
    if (mode.count(Topology.TRIANGLES.ordinal()) != Topology.POINTS.ordinal()) {
      throw mode.invalid("must be 0 for splats");
    }
    boolean linear = own.get("colorSpace").label().equals("lin_rec709_display");
    if (!linear) {
      expect(own.get("colorSpace"), "srgb_rec709_display");
    }
    expect(own.get("kernel"), "ellipse");
    expect(own.get("projection"), "perspective");
    expect(own.get("sortingMethod"), "cameraDistance");
    primitive.setSplats(new SplatDraft(linear));
  }

  private static void expect(Property choice, String known) {
    if (choice.exists() && !choice.label().equals(known)) {
      choice.repaired("is unknown", "It is read as " + known);
    }
  }
}

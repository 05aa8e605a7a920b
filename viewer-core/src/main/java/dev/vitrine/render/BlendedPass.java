package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws glass and blended surfaces together, from the back to the front. */
final class BlendedPass {
  private final Device device;
  private final TransmissionPass transmission;
  private final Vector3d center = new Vector3d();

  BlendedPass(Device device, TransmissionPass transmission) {
    this.device = device;
    this.transmission = transmission;
  }

  void draw(
      List<Batch> batches,
      FrameTargets targets,
      Viewpoint viewpoint,
      Matrix4dc viewProjection,
      Vector3dc origin) {
    for (int i = 0; i < batches.size(); i++) {
      batches.get(i).depth = viewpoint.depthOf(batches.get(i).bounds.center(center));
    }
    sortBackToFront(batches);
    transmission.beginFrame();
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (batch.isWithin(viewProjection, origin)) {
        transmission.before(batch, targets, viewpoint);
        Batch.Ready ready = requireNonNull(batch.ready);
        if (ready.backFaces() != null) {
          ready.shading().apply(device, ready.backFaces(), batch.key.mirrored());
          batch.draw(device);
        }
        ready.shading().apply(device, ready.state(), batch.key.mirrored());
        batch.draw(device);
      }
    }
  }

  /** Shell sort: it allocates nothing, and is nearly linear on last frame's order. */
  private static void sortBackToFront(List<Batch> batches) {
    for (int gap = batches.size() / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
      for (int i = gap; i < batches.size(); i++) {
        Batch batch = batches.get(i);
        int slot = i;
        for (; slot >= gap && comesBefore(batch, batches.get(slot - gap)); slot -= gap) {
          batches.set(slot, batches.get(slot - gap));
        }
        batches.set(slot, batch);
      }
    }
  }

  private static boolean comesBefore(Batch a, Batch b) {
    int byOrder = DrawList.compareOrder(a, b);
    if (byOrder != 0) {
      return byOrder < 0;
    }
    return a.depth != b.depth ? a.depth > b.depth : a.firstInstance < b.firstInstance;
  }
}

package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.material.Binding;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** Draws what hides everything behind it. */
final class OpaquePass {
  private OpaquePass() {}

  @SuppressWarnings("ReferenceEquality") // Batches of one variant share the very same objects.
  static void draw(Device device, List<Batch> batches, Matrix4dc viewProjection, Vector3dc origin) {
    Binding bound = null;
    boolean mirrored = false;
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (batch.isWithin(viewProjection, origin)) {
        Batch.Ready ready = requireNonNull(batch.ready);
        if (ready.shading() != bound || batch.key.mirrored() != mirrored) {
          bound = ready.shading();
          mirrored = batch.key.mirrored();
          bound.apply(device, ready.state(), mirrored);
        }
        batch.draw(device);
      }
    }
  }
}

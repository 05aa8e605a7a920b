package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Binding;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** What a pass draws some batches with: for each of their variants, a binding and its states. */
public final class Technique {
  private final IdentityHashMap<Variant, Steps> steps = new IdentityHashMap<>();

  /** A batch is drawn once for each state. */
  private record Steps(Binding binding, List<RenderState> states) {}

  Technique() {}

  boolean knows(Variant variant) {
    return steps.containsKey(variant);
  }

  void add(Variant variant, Binding binding, List<RenderState> states) {
    steps.put(variant, new Steps(binding, states));
  }

  public void draw(Device device, Batch batch) {
    Steps known = requireNonNull(steps.get(batch.variant()));
    for (int i = 0; i < known.states.size(); i++) {
      known.binding.apply(device, known.states.get(i), batch.isMirrored());
      batch.draw(device);
    }
  }

  /** Draws those in view, and sets nothing again for a batch that is like the one before. */
  public void drawVisible(
      Device device, List<Batch> batches, Matrix4dc viewProjection, Vector3dc origin) {
    Batch before = null;
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (!batch.isWithin(viewProjection, origin)) {
        continue;
      }
      if (before != null
          && before.variant().equals(batch.variant())
          && before.isMirrored() == batch.isMirrored()) {
        batch.draw(device);
      } else {
        draw(device, batch);
        before = callsFor(batch) == 1 ? batch : null;
      }
    }
  }

  public int callsFor(Batch batch) {
    return requireNonNull(steps.get(batch.variant())).states.size();
  }
}

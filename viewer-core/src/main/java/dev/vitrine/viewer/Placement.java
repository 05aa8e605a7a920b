package dev.vitrine.viewer;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.inspect.Names;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Which scene of a model is shown and how it stands, as the attributes say it.
 *
 * @param orientation roll, pitch and yaw, applied in that order
 * @param unit with {@code up}, how the coordinates of a converted model are read
 */
record Placement(
    @Nullable String scene,
    @Nullable String orientation,
    @Nullable String scale,
    @Nullable String unit,
    @Nullable String up) {
  static final Placement AS_AUTHORED = new Placement(null, null, null, null, null);

  void applyTo(Model model) {
    int chosen = Names.ofScenes(model.asset()).indexOf(scene);
    model.showScene(chosen < 0 ? model.asset().defaultScene() : chosen);
    model.chooseBasis(unit, up);
    Amount[] angles = Amounts.parse(orientation, 3);
    Amount[] factors = Amounts.parse(scale, 3);
    Transform.Parts root = model.root().edit();
    root.rotation()
        .rotationYXZ(angles[2].resolve(0, 0), angles[1].resolve(0, 0), angles[0].resolve(0, 0));
    root.scale().set(factors[0].resolve(1, 1), factors[1].resolve(1, 1), factors[2].resolve(1, 1));
  }
}

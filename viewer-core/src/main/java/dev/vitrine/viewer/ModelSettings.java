package dev.vitrine.viewer;

import dev.vitrine.asset.Asset;
import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.inspect.Names;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the host wants any model shown. It is kept apart from the model, and applied to each that
 * arrives.
 */
final class ModelSettings {
  @Nullable String variant;
  @Nullable String scene;
  @Nullable String orientation;
  @Nullable String scale;
  @Nullable String clip;
  boolean autoplay;
  double crossfadeSeconds = 0.3;
  double timeScale = 1;

  void applyVariant(Model model) {
    if (!model.asset().variants().isEmpty()) {
      model.showVariant(variant == null ? Asset.NONE : model.asset().variants().indexOf(variant));
    }
  }

  /**
   * Chooses the scene and places it. The orientation is roll, pitch and yaw, applied in that order.
   */
  void applyPlacement(Model model) {
    int chosen = Names.ofScenes(model.asset()).indexOf(scene);
    model.showScene(chosen < 0 ? model.asset().defaultScene() : chosen);
    Amount[] angles = Amounts.parse(orientation, 3);
    Amount[] factors = Amounts.parse(scale, 3);
    Transform.Parts root = model.root().edit();
    root.rotation()
        .rotationYXZ(angles[2].resolve(0, 0), angles[1].resolve(0, 0), angles[0].resolve(0, 0));
    root.scale().set(factors[0].resolve(1, 1), factors[1].resolve(1, 1), factors[2].resolve(1, 1));
  }

  /** A clip goes by its name, or failing that by its number. */
  void applyClip(LoadedModel loaded) {
    List<String> names = Viewer.clipNames(loaded.model().asset());
    int index = clip == null ? 0 : names.indexOf(clip);
    if (index < 0) {
      index = (int) Amounts.number(clip, 0);
    }
    loaded.animator().setTimeScale(timeScale);
    loaded.animator().select(index >= 0 && index < names.size() ? index : 0, crossfadeSeconds);
  }

  void applyAutoplay(LoadedModel loaded) {
    if (autoplay && !loaded.animator().isPlaying()) {
      loaded.animator().play(Double.POSITIVE_INFINITY, false);
    }
  }
}

package dev.vitrine.gltf.node;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Lens;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.Property;
import java.util.HashMap;
import java.util.Map;

/** Reads cameras. */
public final class Cameras {
  private final Property json;
  private final AnimationTargets targets;
  private final Map<Lens.Value, Float> values = new HashMap<>();

  private Cameras(Property json, AnimationTargets targets) {
    this.json = json;
    this.targets = targets;
  }

  public static Lens read(Property json, AnimationTargets targets) {
    return new Cameras(json, targets).read();
  }

  private Lens read() {
    boolean orthographic = json.get("type").choice("perspective", "orthographic") == 1;
    Property lens = json.get(orthographic ? "orthographic" : "perspective");
    if (orthographic) {
      put(Lens.Value.HALF_WIDTH, lens.get("xmag"), 1);
      put(Lens.Value.HALF_HEIGHT, lens.get("ymag"), 1);
    } else {
      put(Lens.Value.VERTICAL_FIELD_OF_VIEW, lens.get("yfov"), (float) (Math.PI / 4));
      put(Lens.Value.ASPECT_RATIO, lens.get("aspectRatio"), 0);
    }
    put(Lens.Value.NEAR, lens.get("znear"), 0);
    put(Lens.Value.FAR, lens.get("zfar"), 0);
    return new Lens(json.get("name").label(), orthographic, values);
  }

  private void put(Lens.Value value, Property place, float fallback) {
    values.put(value, place.number(fallback));
    targets.offer(place, new Animatable(new Channel.LensTarget(json.index(), value), 1));
  }
}

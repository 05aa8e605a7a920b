package dev.vitrine.gltf.node;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Lens;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.Property;
import java.util.HashMap;
import java.util.Map;

/** Reads cameras, mending the numbers that give no picture. */
public final class Cameras {
  private static final float USUAL_FIELD_OF_VIEW = (float) (Math.PI / 4);
  private static final float NARROWEST_IN_DEGREES = 5;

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
      Property width = lens.get("xmag");
      Property height = lens.get("ymag");
      put(Lens.Value.HALF_WIDTH, width, magnification(width, height));
      put(Lens.Value.HALF_HEIGHT, height, magnification(height, width));
    } else {
      put(Lens.Value.VERTICAL_FIELD_OF_VIEW, lens.get("yfov"), fieldOfView(lens.get("yfov")));
      put(
          Lens.Value.ASPECT_RATIO,
          lens.get("aspectRatio"),
          above(0, lens.get("aspectRatio"), "is not above zero", "The viewport's is used"));
    }
    float near = lens.get("znear").number(0);
    if (near < 0 && !orthographic) {
      lens.get("znear").repaired("is negative", "It is read as zero");
      near = 0;
    }
    put(Lens.Value.NEAR, lens.get("znear"), near);
    put(
        Lens.Value.FAR,
        lens.get("zfar"),
        above(near, lens.get("zfar"), "is not beyond znear", "The camera has no far plane"));
    return new Lens(json.get("name").label(), orthographic, values);
  }

  private static float magnification(Property place, Property other) {
    float value = place.number(1);
    if (value != 0) {
      return value;
    }
    place.repaired("is zero", "The view is made square");
    return other.number(1) != 0 ? other.number(1) : 1;
  }

  private static float fieldOfView(Property place) {
    float angle = place.number(USUAL_FIELD_OF_VIEW);
    if (angle > 0 && angle < Math.PI) {
      return angle;
    }
    boolean degrees = angle >= NARROWEST_IN_DEGREES && angle < 180;
    place.repaired(
        "is not between 0 and pi", degrees ? "It is read as degrees" : "45 degrees is used");
    return degrees ? (float) Math.toRadians(angle) : USUAL_FIELD_OF_VIEW;
  }

  /** Zero if it is missing, or not above the limit. */
  private static float above(float limit, Property place, String fault, String remedy) {
    float value = place.number(0);
    if (place.exists() && value <= limit) {
      place.repaired(fault, remedy);
      return 0;
    }
    return value;
  }

  private void put(Lens.Value value, Property place, float number) {
    values.put(value, number);
    targets.offer(place, new Animatable(new Channel.LensTarget(json.index(), value), 1));
  }
}

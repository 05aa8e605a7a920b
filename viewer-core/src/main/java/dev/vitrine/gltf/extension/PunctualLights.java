package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Light;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.node.NodeDraft;

/** Directional, point and spot lights. */
final class PunctualLights implements Extension {
  private static final float WIDEST_CONE = (float) (Math.PI / 2);
  private static final float ROUNDING = 1e-3f;

  @Override
  public String name() {
    return "KHR_lights_punctual";
  }

  @Override
  public void readRoot(Property own, ModelDraft model) {
    for (Property json : own.get("lights").items()) {
      Property spot = json.get("spot");
      Values values = new Values(json.index(), model);
      model
          .lights()
          .add(
              new Light(
                  json.get("name").label(),
                  Light.Kind.values()[json.get("type").choice("directional", "point", "spot")],
                  values.read(Light.Value.COLOR, json.get("color"), 1, 1, 1),
                  values.read(Light.Value.INTENSITY, json.get("intensity"), 1)[0],
                  values.read(Light.Value.RANGE, json.get("range"), 0)[0],
                  values.read(Light.Value.INNER_CONE_ANGLE, spot.get("innerConeAngle"), 0)[0],
                  values
                      .read(
                          Light.Value.OUTER_CONE_ANGLE,
                          spot.get("outerConeAngle"),
                          (float) (Math.PI / 4))[0]));
    }
  }

  @Override
  public void readNode(Property own, NodeDraft node, ModelDraft model) {
    node.setLight(
        own.get("light")
            .indexInto(new IndexedList(model.root().get("extensions").get(name()).get("lights"))));
  }

  /** Reads the values of one light, and lets animations change them. */
  private record Values(int light, ModelDraft model) {
    float[] read(Light.Value value, Property place, float... fallbacks) {
      model
          .targets()
          .offer(place, new Animatable(new Channel.LightTarget(light, value), fallbacks.length));
      float[] numbers = place.floats(fallbacks);
      boolean angle =
          value == Light.Value.INNER_CONE_ANGLE || value == Light.Value.OUTER_CONE_ANGLE;
      for (int i = 0; i < numbers.length; i++) {
        if (numbers[i] < 0) {
          place.repaired(
              "is negative",
              value == Light.Value.RANGE ? "The light has no limit" : "It is read as zero");
          numbers[i] = 0;
        } else if (angle && numbers[i] > WIDEST_CONE + ROUNDING) {
          place.repaired("is above pi / 2", "The cone is a hemisphere");
          numbers[i] = WIDEST_CONE;
        }
      }
      return numbers;
    }
  }
}

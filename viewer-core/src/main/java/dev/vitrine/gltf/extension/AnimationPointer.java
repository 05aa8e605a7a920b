package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Channel;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.document.Property;
import org.jspecify.annotations.Nullable;

/** Animates a value that a JSON pointer names: of a node, a material, a light or a camera. */
final class AnimationPointer implements Extension {
  private static final String NODES = "/nodes/";
  private static final String ONE_WEIGHT = "weights/";

  @Override
  public String name() {
    return "KHR_animation_pointer";
  }

  @Override
  public @Nullable Animatable readChannelTarget(Property own, ModelDraft model) {
    String pointer = own.get("pointer").text();
    Animatable target = model.targets().at(pointer);
    if (target == null && pointer.startsWith(NODES)) {
      target = ofNode(pointer.substring(NODES.length()), model);
    }
    if (target == null) {
      own.get("pointer")
          .repaired(
              "names " + pointer + ", which the model lacks or Vitrine cannot animate",
              "The channel is left out");
    }
    return target;
  }

  private static @Nullable Animatable ofNode(String path, ModelDraft model) {
    int slash = path.indexOf('/');
    int node = index(path.substring(0, Math.max(slash, 0)));
    String property = path.substring(slash + 1);
    if (!property.startsWith(ONE_WEIGHT)) {
      return model.targets().ofNode(node, property);
    }
    Animatable all = model.targets().ofNode(node, "weights");
    int weight = index(property.substring(ONE_WEIGHT.length()));
    return all != null && weight >= 0 && weight < all.width()
        ? new Animatable(new Channel.MorphWeightTarget(node, weight), 1)
        : null;
  }

  /** Negative unless the text is a plain number of a sensible length. */
  private static int index(String digits) {
    int value = digits.isEmpty() || digits.length() > 9 ? -1 : 0;
    for (int i = 0; i < digits.length() && value >= 0; i++) {
      int digit = digits.charAt(i) - '0';
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : -1;
    }
    return value;
  }
}

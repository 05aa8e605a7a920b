package dev.vitrine.gltf.animation;

import dev.vitrine.asset.Channel;
import dev.vitrine.gltf.document.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that can be animated. Whoever reads a value offers it here, under its place in the JSON. */
public final class AnimationTargets {
  private final List<? extends Owner> nodes;
  private final List<Offer> unindexed = new ArrayList<>();
  private final Map<String, Animatable> byPointer = new HashMap<>();
  private final Map<Channel.Target, String> latestPointer = new HashMap<>();

  /** What is asked for its values by name, and so need not offer them. */
  public interface Owner {
    @Nullable Animatable animatable(String property);
  }

  private record Offer(Property place, Animatable value) {}

  public AnimationTargets(List<? extends Owner> nodes) {
    this.nodes = nodes;
  }

  /** A later offer of the same target replaces this one, as an extension replaces its fallback. */
  public void offer(Property place, Animatable value) {
    unindexed.add(new Offer(place, value));
  }

  /** What was offered at a JSON pointer. Nodes are too many to offer: see {@link #ofNode}. */
  public @Nullable Animatable at(String pointer) {
    for (Offer offer : unindexed) {
      String place = offer.place().pointer();
      byPointer.put(place, offer.value());
      latestPointer.put(offer.value().target(), place);
    }
    unindexed.clear();
    Animatable value = byPointer.get(pointer);
    return value == null || pointer.equals(latestPointer.get(value.target()))
        ? value
        : new Animatable(new Channel.NoTarget(), value.width());
  }

  /** A core property of a node, by its name. */
  public @Nullable Animatable ofNode(int index, String property) {
    return index < 0 || index >= nodes.size() ? null : nodes.get(index).animatable(property);
  }
}

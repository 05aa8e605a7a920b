package dev.vitrine.gltf.animation;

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

  /** What is asked for its values by name, and so need not offer them. */
  public interface Owner {
    @Nullable Animatable animatable(String property);
  }

  private record Offer(Property place, Animatable value) {}

  public AnimationTargets(List<? extends Owner> nodes) {
    this.nodes = nodes;
  }

  public void offer(Property place, Animatable value) {
    unindexed.add(new Offer(place, value));
  }

  /** What was offered at a JSON pointer. Nodes are too many to offer: see {@link #ofNode}. */
  public @Nullable Animatable at(String pointer) {
    unindexed.forEach(offer -> byPointer.put(offer.place().pointer(), offer.value()));
    unindexed.clear();
    return byPointer.get(pointer);
  }

  /** A core property of a node, by its name. */
  public @Nullable Animatable ofNode(int index, String property) {
    return index < 0 || index >= nodes.size() ? null : nodes.get(index).animatable(property);
  }
}

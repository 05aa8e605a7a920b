package dev.vitrine.gltf;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.NodePart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that can be animated. Whoever reads a value offers it here, under its place in the JSON. */
public final class AnimationTargets {
  private final List<NodeDraft> nodes;
  private final List<Offer> unindexed = new ArrayList<>();
  private final Map<String, Animatable> byPointer = new HashMap<>();

  private record Offer(Property place, Animatable value) {}

  AnimationTargets(List<NodeDraft> nodes) {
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
    if (index < 0 || index >= nodes.size()) {
      return null;
    }
    NodeDraft node = nodes.get(index);
    return switch (property) {
      case "translation" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.TRANSLATION), 3, node::splitMatrix);
      case "rotation" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.ROTATION), 4, node::splitMatrix);
      case "scale" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.SCALE), 3, node::splitMatrix);
      case "weights" ->
          node.morphTargetCount() == 0
              ? null
              : new Animatable(
                  new Channel.NodeTarget(index, NodePart.MORPH_WEIGHTS), node.morphTargetCount());
      default -> null;
    };
  }
}

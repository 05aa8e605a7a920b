package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Channel;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.node.NodeDraft;

/** Hides a node and all below it. */
final class NodeVisibility implements Extension {
  @Override
  public String name() {
    return "KHR_node_visibility";
  }

  @Override
  public void readNode(Property own, NodeDraft node, ModelDraft model) {
    Property visible = own.get("visible");
    node.setVisible(visible.flag(true));
    model
        .targets()
        .offer(
            visible,
            new Animatable(new Channel.NodeTarget(node.index(), Channel.NodePart.VISIBLE), 1));
  }
}

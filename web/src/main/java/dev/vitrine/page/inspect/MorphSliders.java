package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.NodeInfo;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.text.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.core.JSNumber;

/** A slider for each morph target of the selected node, or else of the first node that has some. */
final class MorphSliders {
  private final ViewerElement viewer;
  private final MorphWeights changes;
  private final Element sliders = Element.byId("morph-sliders");
  private final Map<Integer, NodeInfo> morphing = new LinkedHashMap<>();

  MorphSliders(ViewerElement viewer, MorphWeights changes) {
    this.viewer = viewer;
    this.changes = changes;
  }

  void reset(List<NodeInfo> nodes) {
    morphing.clear();
    for (NodeInfo node : nodes) {
      if (node.getMorphTargets().getLength() > 0) {
        morphing.put(node.getIndex(), node);
      }
    }
  }

  void showFor(int selected) {
    Element.byId("morphs").show(!morphing.isEmpty());
    sliders.clear();
    if (morphing.isEmpty() || !viewer.isLoaded() || !Element.byId("scene-panel").isShown()) {
      return;
    }
    NodeInfo node = morphing.getOrDefault(selected, morphing.values().iterator().next());
    Element.byId("morph-node").setText(node.getName());
    List<String> names = Lists.ofStrings(node.getMorphTargets());
    List<JSNumber> weights = Lists.of(viewer.getMorphWeights(node.getIndex()));
    for (int target = 0; target < weights.size(); target++) {
      add(node.getIndex(), target, names.get(target), weights.get(target).doubleValue());
    }
  }

  private void add(int node, int target, String name, double weight) {
    Element row = sliders.add("slider-template");
    Element slider = row.find("input");
    Element readout = row.find("[data-readout]");
    row.find(".name").setText(name.isEmpty() ? "Target " + target : name);
    slider.setValue(Double.toString(weight));
    readout.setText(Figures.rounded(weight, 2));
    slider.on(
        "input",
        event -> {
          // A playing clip would write over the weight.
          viewer.pause();
          changes.set(node, target, Figures.parse(slider.getValue(), 0));
          readout.setText(slider.getValue());
        });
  }
}

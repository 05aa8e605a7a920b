package dev.vitrine.page.inspect;

import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.link.ListParameter;
import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sets morph weights, and remembers which, so that a link can set them too. */
public final class MorphWeights implements LinkedState {
  public static final String MORPH = "morph";

  private final ViewerElement viewer;
  private final Map<Target, Double> originals = new LinkedHashMap<>();

  private record Target(int node, int index) {}

  public MorphWeights(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    viewer.on("loadstart", event -> originals.clear());
  }

  void set(int node, int index, double weight) {
    originals.computeIfAbsent(new Target(node, index), this::weightOf);
    viewer.setMorphWeight(node, index, weight);
  }

  @Override
  public List<String> parameters() {
    return List.of(MORPH);
  }

  @Override
  public void record(Map<String, String> view) {
    List<List<String>> rows = new ArrayList<>();
    for (Target target : originals.keySet()) {
      rows.add(
          List.of(
              Integer.toString(target.node()),
              Integer.toString(target.index()),
              Figures.rounded(weightOf(target), 4)));
    }
    ListParameter.put(view, MORPH, rows);
  }

  @Override
  public void restore(Map<String, String> view) {
    originals.forEach(
        (target, weight) -> viewer.setMorphWeight(target.node(), target.index(), weight));
    originals.clear();
    for (List<String> row : ListParameter.parse(view.get(MORPH))) {
      int node =
          row.size() == 3 ? ListParameter.index(row.get(0), viewer.getNodes().getLength()) : -1;
      int index =
          node < 0 ? -1 : ListParameter.index(row.get(1), viewer.getMorphWeights(node).getLength());
      if (index >= 0) {
        set(node, index, Figures.parseFloat(row.get(2)));
      }
    }
  }

  private double weightOf(Target target) {
    return viewer.getMorphWeights(target.node()).get(target.index()).doubleValue();
  }
}

package dev.vitrine.page.inspect;

import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.link.ListParameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hides and isolates nodes, and remembers the steps by which a link can do the same. */
public final class NodeVisibility implements LinkedState {
  public static final String ISOLATE = "isolate";
  public static final String HIDE = "hide";
  private static final String SHOW = "show";

  private final ViewerElement viewer;

  /** One node at most. */
  private final Set<Integer> isolated = new LinkedHashSet<>();

  /** Brought back after the isolation. */
  private final Set<Integer> shown = new LinkedHashSet<>();

  private final Set<Integer> hidden = new LinkedHashSet<>();

  public NodeVisibility(ViewerElement viewer) {
    this.viewer = viewer;
  }

  void set(int node, boolean hide) {
    viewer.setNodeHidden(node, hide);
    if (hide) {
      hidden.add(node);
    } else {
      hidden.remove(node);
      if (!isolated.isEmpty()) {
        shown.add(node);
      }
    }
  }

  void isolate(int node) {
    viewer.isolateNode(node);
    isolated.clear();
    isolated.add(node);
    shown.clear();
    hidden.removeIf(other -> !viewer.isNodeHidden(other));
  }

  void showAll() {
    viewer.showAllNodes();
    List.of(isolated, shown, hidden).forEach(Set::clear);
  }

  @Override
  public List<String> parameters() {
    return List.of(ISOLATE, SHOW, HIDE);
  }

  @Override
  public void record(Map<String, String> view) {
    put(view, ISOLATE, isolated);
    put(view, SHOW, shown);
    put(view, HIDE, hidden);
  }

  @Override
  public void restore(Map<String, String> view) {
    // Showing all costs a large model a frame, which most loads can do without.
    if (!isolated.isEmpty() || !hidden.isEmpty()) {
      showAll();
    }
    nodes(view.get(ISOLATE)).forEach(this::isolate);
    nodes(view.get(SHOW)).forEach(node -> set(node, false));
    nodes(view.get(HIDE)).forEach(node -> set(node, true));
  }

  private static void put(Map<String, String> view, String name, Set<Integer> nodes) {
    List<List<String>> rows = new ArrayList<>();
    nodes.forEach(node -> rows.add(List.of(node.toString())));
    ListParameter.put(view, name, rows);
  }

  private List<Integer> nodes(@Nullable String text) {
    List<Integer> nodes = new ArrayList<>();
    ListParameter.parse(text)
        .forEach(row -> nodes.add(ListParameter.index(row.get(0), viewer.getNodes().getLength())));
    nodes.removeIf(node -> node < 0);
    return nodes;
  }
}

package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.Hit;
import dev.vitrine.page.element.NodeInfo;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.PictureClicks;
import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.List;

/** The scene tree. While it is open, its selection is the picture's too. */
public final class ScenePanel {
  private static final String PANEL = "scene-panel";
  private static final int NONE = NodeTree.NONE;

  private final ViewerElement viewer;
  private final TreeView view;
  private final MorphSliders morphs;
  private final NodeVisibility hiding;
  private final Element search = Element.byId("node-search");
  private final Element hide = Element.byId("node-hide");
  private NodeTree tree = new NodeTree(List.of(), new int[0]);
  private int selected = NONE;

  public ScenePanel(ViewerElement viewer, NodeVisibility hiding, MorphWeights weights) {
    this.viewer = viewer;
    this.view = new TreeView(viewer);
    this.morphs = new MorphSliders(viewer, weights);
    this.hiding = hiding;
  }

  public void connect(Panels panels, PictureClicks clicks) {
    panels.fillWith(PANEL, this::fill);
    panels.onSwitch(() -> select(NONE));
    Browser.capture("hashchange", event -> select(NONE));
    viewer.on(
        "loadstart",
        event -> {
          tree = new NodeTree(List.of(), new int[0]);
          select(NONE);
        });
    clicks.on(
        "click",
        event -> {
          if (panels.isOpen(PANEL)) {
            Hit hit = viewer.pick(event.getClientX(), event.getClientY());
            select(hit == null ? NONE : hit.getNode());
          }
        });
    search.on(
        "input",
        event -> {
          tree.search(search.getValue());
          view.scrollTo(tree, 0);
          select(selected);
        });
    Element box = Element.byId("tree");
    box.on("scroll", event -> draw());
    box.on("click", event -> click(event.getTarget()));
    box.on(
        "dblclick",
        event -> {
          if (event.getTarget().matches(".name")) {
            viewer.focusNode(TreeView.nodeOf(event.getTarget()));
          }
        });
    box.on(
        "keydown",
        event -> {
          if (tree.rowCount() > 0 && press(event.getKey())) {
            event.preventDefault();
            draw();
          }
        });
    act(hide, () -> toggleHidden(selected));
    act(Element.byId("node-focus"), () -> viewer.focusNode(selected));
    act(Element.byId("node-isolate"), () -> hiding.isolate(selected));
    act(Element.byId("node-show-all"), hiding::showAll);
  }

  private void act(Element button, Runnable action) {
    button.on(
        "click",
        event -> {
          action.run();
          draw();
        });
  }

  private void fill() {
    List<NodeInfo> nodes = Lists.of(viewer.getNodes());
    List<String> names = new ArrayList<>();
    int[] parents = new int[nodes.size()];
    for (NodeInfo node : nodes) {
      parents[names.size()] = node.getParent();
      names.add(node.getName());
    }
    tree = new NodeTree(names, parents);
    search.setValue("");
    morphs.reset(nodes);
    view.scrollTo(tree, 0);
    select(NONE);
  }

  private void click(Element target) {
    int node = TreeView.nodeOf(target);
    if (node != NONE && target.closest(".eye") != null) {
      toggleHidden(node);
    } else if (node != NONE && tree.canOpen(node) && target.closest(".twisty") != null) {
      tree.setOpen(node, !tree.isOpen(node));
    } else {
      select(node);
    }
    draw();
  }

  /** Says whether the key means something here. */
  private boolean press(String key) {
    int row = tree.rowOf(selected);
    switch (key) {
      case "ArrowDown" -> selectRow(row + 1);
      case "ArrowUp" -> selectRow(row - 1);
      case "Home" -> selectRow(0);
      case "End" -> selectRow(tree.rowCount() - 1);
      default -> {
        return row != NONE && pressOnSelected(key);
      }
    }
    return true;
  }

  private boolean pressOnSelected(String key) {
    switch (key) {
      case "ArrowRight" -> tree.setOpen(selected, true);
      case "ArrowLeft" -> {
        if (tree.canOpen(selected) && tree.isOpen(selected)) {
          tree.setOpen(selected, false);
        } else if (tree.parent(selected) != NONE) {
          select(tree.parent(selected));
        }
      }
      case "Enter" -> viewer.focusNode(selected);
      case " " -> toggleHidden(selected);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void toggleHidden(int node) {
    hiding.set(node, !viewer.isNodeHidden(node));
  }

  private void selectRow(int row) {
    select(tree.nodeAt(Math.max(0, Math.min(row, tree.rowCount() - 1))));
  }

  private void select(int node) {
    if (node != selected) {
      viewer.selectNode(node);
    }
    selected = node;
    if (node != NONE) {
      tree.reveal(node);
      view.scrollTo(tree, Math.max(0, tree.rowOf(node)));
    }
    morphs.showFor(node);
    draw();
  }

  private void draw() {
    view.draw(tree, selected);
    for (Element button : Element.byId(PANEL).findAll("[data-needs-node]")) {
      button.toggleAttribute("disabled", selected == NONE);
    }
    hide.setText(selected != NONE && viewer.isNodeHidden(selected) ? "Show" : "Hide");
    Element.byId("node-summary").setText(summary());
  }

  private String summary() {
    if (selected == NONE) {
      return tree.rowCount() == 0 ? "No node matches." : "Click a row, or a part of the model.";
    }
    NodeInfo node = viewer.getNodes().get(selected);
    return tree.name(selected)
        + ": "
        + (node.getTriangles() > 0
            ? Figures.count(node.getTriangles(), "triangle")
            : node.getKind());
  }
}

package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import java.util.ArrayList;
import java.util.List;

/** Shows a {@link NodeTree} with only as many elements as fit its box, however many rows it has. */
final class TreeView {
  private static final int ROW_HEIGHT = 28;
  private static final int DEEPEST_INDENT = 10;

  private final ViewerElement viewer;
  private final Element box = Element.byId("tree");
  private final Element canvas = Element.byId("tree-rows");
  private final List<Element> pool = new ArrayList<>();

  TreeView(ViewerElement viewer) {
    this.viewer = viewer;
  }

  /** The node of the row that an element is part of, or {@link NodeTree#NONE}. */
  static int nodeOf(Element part) {
    Element row = part.closest("[data-node]");
    return row == null ? NodeTree.NONE : Integer.parseInt(row.data("node"));
  }

  void draw(NodeTree tree, int selected) {
    canvas.setStyle("height", tree.rowCount() * ROW_HEIGHT + "px");
    box.removeAttribute("aria-activedescendant");
    while (pool.size() < box.getClientHeight() / ROW_HEIGHT + 2) {
      pool.add(canvas.add("node-template"));
    }
    int row = (int) (box.getScrollTop() / ROW_HEIGHT);
    for (Element element : pool) {
      element.show(row < tree.rowCount());
      element.removeAttribute("id");
      if (row < tree.rowCount()) {
        element.setStyle("top", row * ROW_HEIGHT + "px");
        describe(element, tree, tree.nodeAt(row), tree.nodeAt(row) == selected);
      }
      row++;
    }
  }

  void scrollTo(NodeTree tree, int row) {
    canvas.setStyle("height", tree.rowCount() * ROW_HEIGHT + "px");
    double lowest = (row + 1) * ROW_HEIGHT - box.getClientHeight();
    box.setScrollTop(Math.min(row * ROW_HEIGHT, Math.max(lowest, box.getScrollTop())));
  }

  private void describe(Element row, NodeTree tree, int node, boolean selected) {
    boolean hidden = viewer.isNodeHidden(node);
    row.setAttribute("id", "node-" + node);
    row.setAttribute("data-node", Integer.toString(node));
    row.setAttribute("data-kind", viewer.getNodes().get(node).getKind());
    row.toggleAttribute("data-hidden", hidden);
    row.setAttribute("aria-label", tree.name(node) + (hidden ? ", hidden" : ""));
    row.setAttribute("aria-level", Integer.toString(tree.depth(node) + 1));
    row.setAttribute("aria-selected", Boolean.toString(selected));
    row.setStyle("--depth", Integer.toString(Math.min(tree.depth(node), DEEPEST_INDENT)));
    row.find(".name").setText(tree.name(node));
    if (tree.canOpen(node)) {
      row.setAttribute("aria-expanded", Boolean.toString(tree.isOpen(node)));
    } else {
      row.removeAttribute("aria-expanded");
    }
    if (selected) {
      box.setAttribute("aria-activedescendant", "node-" + node);
    }
  }
}

package dev.vitrine.page.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * The rows of the scene tree: the nodes whose ancestors are all open, or else those that match a
 * search.
 */
public final class NodeTree {
  public static final int NONE = -1;

  /** A larger tree starts with only its top open. */
  private static final int MOST_OPEN_AT_FIRST = 16;

  private final List<String> names;
  private final int[] parents;
  private final int[] firstChildren;
  private final int[] depths;
  private final int[] depthFirst;
  private final BitSet open = new BitSet();
  private final int[] rows;

  /** For each node, its row if it has one. Otherwise whichever it had last. */
  private final int[] rowsOfNodes;

  /** For each node, where the next that is not below it comes in {@link #depthFirst}. */
  private final int[] ends;

  private int rowCount;
  private String query = "";

  /** Takes each node's name and its parent's index, or {@link #NONE}. */
  public NodeTree(List<String> names, int[] parents) {
    this.names = names;
    this.parents = parents;
    firstChildren = new int[parents.length];
    depths = new int[parents.length];
    depthFirst = new int[parents.length];
    rows = new int[parents.length];
    rowsOfNodes = new int[parents.length];
    ends = new int[parents.length];
    walk();
    for (int node = 0; node < parents.length; node++) {
      open.set(node, parents.length <= MOST_OPEN_AT_FIRST || parents[node] == NONE);
    }
    layOut();
  }

  private void walk() {
    int[] nextSiblings = new int[parents.length];
    int firstRoot = NONE;
    Arrays.fill(firstChildren, NONE);
    for (int node = parents.length - 1; node >= 0; node--) {
      if (parents[node] == NONE) {
        nextSiblings[node] = firstRoot;
        firstRoot = node;
      } else {
        nextSiblings[node] = firstChildren[parents[node]];
        firstChildren[parents[node]] = node;
      }
    }
    int visited = 0;
    int node = firstRoot;
    while (node != NONE) {
      depthFirst[visited++] = node;
      depths[node] = parents[node] == NONE ? 0 : depths[parents[node]] + 1;
      int next = firstChildren[node];
      for (int above = node; next == NONE && above != NONE; above = parents[above]) {
        ends[above] = visited;
        next = nextSiblings[above];
      }
      node = next;
    }
  }

  private void layOut() {
    rowCount = 0;
    int at = 0;
    while (at < depthFirst.length) {
      int node = depthFirst[at];
      if (query.isEmpty() || matches(node)) {
        rowsOfNodes[node] = rowCount;
        rows[rowCount++] = node;
      }
      at = query.isEmpty() && !open.get(node) ? ends[node] : at + 1;
    }
  }

  private boolean matches(int node) {
    return name(node).toLowerCase(Locale.ROOT).contains(query);
  }

  public void search(String text) {
    query = text.trim().toLowerCase(Locale.ROOT);
    layOut();
  }

  public void setOpen(int node, boolean opened) {
    open.set(node, opened);
    layOut();
  }

  /** Opens every ancestor. */
  public void reveal(int node) {
    boolean opened = false;
    for (int above = parents[node]; above != NONE; above = parents[above]) {
      opened |= !open.get(above);
      open.set(above);
    }
    if (opened && query.isEmpty()) {
      layOut();
    }
  }

  public int rowCount() {
    return rowCount;
  }

  public int nodeAt(int row) {
    return rows[row];
  }

  /** Gives {@link #NONE} for a node that has no row now. */
  public int rowOf(int node) {
    int row = node == NONE ? rowCount : rowsOfNodes[node];
    return row < rowCount && rows[row] == node ? row : NONE;
  }

  public String name(int node) {
    return names.get(node).isEmpty() ? "Node " + node : names.get(node);
  }

  public int parent(int node) {
    return parents[node];
  }

  /** What a search finds is listed flat. */
  public int depth(int node) {
    return query.isEmpty() ? depths[node] : 0;
  }

  public boolean canOpen(int node) {
    return query.isEmpty() && firstChildren[node] != NONE;
  }

  public boolean isOpen(int node) {
    return open.get(node);
  }
}

package dev.vitrine.gltf.node;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.SceneRoots;
import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Proves that the nodes form a forest, and finds the scenes in it. */
public final class Hierarchy {
  private final List<NodeDraft> nodes;
  private final int[] rootOf;

  /** The scenes, and which to show first. */
  public record Scenes(List<SceneRoots> all, int shown) {}

  public Hierarchy(List<NodeDraft> nodes, IndexedList json) {
    this.nodes = nodes;
    int[] parents = new int[nodes.size()];
    Arrays.fill(parents, Asset.NONE);
    for (int node = 0; node < parents.length; node++) {
      for (int child : nodes.get(node).children()) {
        if (parents[child] != Asset.NONE) {
          throw json.at(child)
              .invalid(
                  "has more than one parent: nodes["
                      + parents[child]
                      + "] and nodes["
                      + node
                      + "] both list it");
        }
        parents[child] = node;
      }
    }
    rootOf = new int[parents.length];
    Arrays.fill(rootOf, Asset.NONE);
    for (int node = 0; node < parents.length; node++) {
      int top = node;
      for (int climbed = 0; rootOf[top] == Asset.NONE && parents[top] != Asset.NONE; climbed++) {
        if (climbed > parents.length) {
          throw json.at(top).invalid("is its own ancestor, so the nodes form a cycle");
        }
        top = parents[top];
      }
      int root = rootOf[top] == Asset.NONE ? top : rootOf[top];
      for (int below = node;
          below != Asset.NONE && rootOf[below] == Asset.NONE;
          below = parents[below]) {
        rootOf[below] = root;
      }
    }
  }

  /** The file's scenes, with one of every node added if none of them shows anything. */
  public Scenes readScenes(
      Property root, IndexedList nodeList, IntPredicate meshDraws, ImportReport report) {
    boolean[] treeDraws = new boolean[rootOf.length];
    Set<Integer> allRoots = new LinkedHashSet<>();
    for (int node = 0; node < rootOf.length; node++) {
      int mesh = nodes.get(node).mesh();
      treeDraws[rootOf[node]] |= mesh != Asset.NONE && meshDraws.test(mesh);
      if (rootOf[node] == node) {
        allRoots.add(node);
      }
    }
    IndexedList list = new IndexedList(root.get("scenes"));
    List<SceneRoots> scenes = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      scenes.add(readScene(list.at(i), nodeList));
    }
    int asked = scenes.isEmpty() ? 0 : Math.max(0, root.get("scene").optionalIndexInto(list));
    scenes.add(scene("", allRoots));
    int shown = asked;
    for (int next = 0; !anyOf(scenes.get(shown).nodes(), treeDraws); next++) {
      if (next == scenes.size()) {
        throw new Failure(
            ProblemCode.NOTHING_TO_DRAW,
            report.fileName()
                + " has nothing to draw: it holds no mesh with vertices. Export it again with its geometry selected.");
      }
      shown = next;
    }
    if (shown != asked) {
      list.at(asked)
          .repaired(
              "has no mesh",
              shown < list.size() ? "Scene " + shown + " is shown" : "All the nodes are shown");
    }
    if (shown < list.size()) {
      scenes.remove(list.size());
    }
    return new Scenes(scenes, shown);
  }

  private SceneRoots readScene(Property json, IndexedList nodeList) {
    Set<Integer> roots = new LinkedHashSet<>();
    for (int node : json.get("nodes").indicesInto(nodeList)) {
      if (rootOf[node] != node) {
        json.get("nodes")
            .repaired(
                "lists nodes[" + node + "], which has a parent",
                "It is shown once, with its ancestors");
      }
      roots.add(rootOf[node]);
    }
    return scene(json.get("name").label(), roots);
  }

  private static SceneRoots scene(String name, Set<Integer> roots) {
    int[] nodes = new int[roots.size()];
    int next = 0;
    for (int root : roots) {
      nodes[next++] = root;
    }
    return new SceneRoots(name, nodes);
  }

  private static boolean anyOf(int[] indices, boolean[] flags) {
    for (int index : indices) {
      if (flags[index]) {
        return true;
      }
    }
    return false;
  }
}

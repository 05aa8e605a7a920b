package dev.vitrine.gltf.write;

import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Places the nodes and scenes of a document that is being written. */
public final class SceneWriter {
  private SceneWriter() {}

  /** Leaves the document with one scene, under a transform. */
  public static void keepOnly(JsonObject root, int index, float[] matrix) {
    int[] nodes = rootsOf(root, index);
    List<JsonObject> scenes = root.objects("scenes");
    JsonObject scene = index < scenes.size() ? scenes.get(index) : new JsonObject();
    if (nodes.length > 0 && !isIdentity(matrix)) {
      JsonObject top = new JsonObject().set("matrix", matrix).set("children", nodes);
      nodes = new int[] {root.append("nodes", top)};
    }
    root.remove("scenes");
    root.set("scene", root.append("scenes", nodes.length > 0 ? scene.set("nodes", nodes) : scene));
  }

  /** Takes a translation, a quaternion and a scale, in a row. */
  public static JsonObject place(JsonObject node, float[] placement) {
    return node.set("translation", Arrays.copyOfRange(placement, 0, 3))
        .set("rotation", Arrays.copyOfRange(placement, 3, 7))
        .set("scale", Arrays.copyOfRange(placement, 7, 10));
  }

  private static boolean isIdentity(float[] matrix) {
    boolean same = true;
    for (int i = 0; i < matrix.length; i++) {
      same &= matrix[i] == (i / 4 == i % 4 ? 1 : 0);
    }
    return same;
  }

  /** A document without that scene shows every node that has no parent. */
  static int[] rootsOf(JsonObject root, int index) {
    List<JsonObject> scenes = root.objects("scenes");
    if (index >= 0 && index < scenes.size()) {
      return scenes.get(index).integers("nodes");
    }
    List<JsonObject> nodes = root.objects("nodes");
    boolean[] hasParent = new boolean[nodes.size()];
    for (JsonObject node : nodes) {
      for (int child : node.integers("children")) {
        if (child >= 0 && child < hasParent.length) {
          hasParent[child] = true;
        }
      }
    }
    List<Integer> orphans = new ArrayList<>();
    for (int node = 0; node < hasParent.length; node++) {
      if (!hasParent[node]) {
        orphans.add(node);
      }
    }
    int[] roots = new int[orphans.size()];
    Arrays.setAll(roots, orphans::get);
    return roots;
  }
}

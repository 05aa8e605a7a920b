package dev.vitrine.inspect;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The names by which attributes choose a scene or a camera. No two are alike, and none is empty.
 */
public final class Names {
  private Names() {}

  public static List<String> ofScenes(Asset asset) {
    List<String> names = new ArrayList<>();
    asset.scenes().forEach(scene -> add(names, scene.name(), "scene"));
    return names;
  }

  /** One for each node that has a camera, in their order. */
  public static List<String> ofCameras(Asset asset) {
    List<String> names = new ArrayList<>();
    for (Node node : asset.nodes()) {
      if (node.camera() != Asset.NONE) {
        String own = asset.cameras().get(node.camera()).name();
        add(names, own.isEmpty() ? node.name() : own, "camera");
      }
    }
    return names;
  }

  private static void add(List<String> names, String given, String kind) {
    String name = given.isEmpty() ? kind + "_" + names.size() : given;
    while (names.contains(name)) {
      name += "_" + names.size();
    }
    names.add(name);
  }
}

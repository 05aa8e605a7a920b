package dev.vitrine.asset;

import java.util.List;

/**
 * A model, checked and ready for the GPU. It never changes, and nobody writes to its arrays. Parts
 * refer to one another by their index in these lists; every index is in range, every number is
 * finite, and the nodes form a forest. Units are metres and radians, with +Y up and +Z to the
 * front.
 *
 * @param scenes at least one
 * @param materials with one added at the end if a primitive names none
 * @param variants the names of the material variants
 */
public record Asset(
    Metadata metadata,
    List<SceneRoots> scenes,
    int defaultScene,
    List<Node> nodes,
    List<Mesh> meshes,
    List<Surface> materials,
    List<Image> images,
    List<Skin> skins,
    List<Clip> clips,
    List<Lens> cameras,
    List<Light> lights,
    List<String> variants) {
  /** Stands for "none" where an index is optional. */
  public static final int NONE = -1;
}

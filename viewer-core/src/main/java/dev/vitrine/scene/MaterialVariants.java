package dev.vitrine.scene;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which material each primitive of a model has: of its own, in each variant, and now. Primitives
 * are counted mesh after mesh.
 */
public final class MaterialVariants {
  private final List<Primitive> primitives = new ArrayList<>();
  private final int[] firstOfMesh;
  private final List<Variant> variants = new ArrayList<>();
  private final int[] shown;
  private boolean edited;

  MaterialVariants(Asset asset) {
    firstOfMesh = new int[asset.meshes().size()];
    int index = 0;
    for (Mesh mesh : asset.meshes()) {
      firstOfMesh[index++] = primitives.size();
      primitives.addAll(mesh.primitives());
    }
    shown = own();
    for (String name : asset.variants()) {
      int[] materials = new int[primitives.size()];
      for (int i = 0; i < materials.length; i++) {
        materials[i] =
            primitives.get(i).variantMaterials().getOrDefault(variants.size(), Asset.NONE);
      }
      variants.add(new Variant(name, materials));
    }
  }

  public List<Variant> list() {
    return variants;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    variants.forEach(variant -> names.add(variant.name()));
    return names;
  }

  /** Replaces one, or with null deletes it. An index past the last adds one. What shows stays. */
  public void set(int index, @Nullable Variant variant) {
    edited = true;
    if (index < variants.size()) {
      variants.remove(index);
    }
    if (variant != null) {
      variants.add(index, variant);
    }
  }

  /** The materials that show in no variant. */
  public int[] own() {
    int[] materials = new int[primitives.size()];
    for (int i = 0; i < materials.length; i++) {
      materials[i] = primitives.get(i).material();
    }
    return materials;
  }

  /** To read; {@link Model#showMaterials} changes them. */
  public int[] shown() {
    return shown;
  }

  int shown(int mesh, int part) {
    return shown[firstOfMesh[mesh] + part];
  }

  void show(int[] materials) {
    for (int i = 0; i < shown.length; i++) {
      shown[i] = materials[i] == Asset.NONE ? shown[i] : materials[i];
    }
  }

  @Nullable List<Variant> edits() {
    return edited ? variants : null;
  }
}

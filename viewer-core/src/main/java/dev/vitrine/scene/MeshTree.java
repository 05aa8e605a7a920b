package dev.vitrine.scene;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * A balanced binary tree over a scene's meshes, in which neighbours in the hierarchy share a
 * branch. Each branch knows the box round what it shows and when that last changed, so a search by
 * place or by time passes over the rest, however flat or deep the hierarchy itself is.
 */
public final class MeshTree {
  private static final int MESHES_OF_A_LEAF = 8;

  /** The children of branch {@code n} are {@code 2n} and {@code 2n + 1}. */
  private static final int ROOT = 1;

  private final List<MeshRenderer> meshes;
  private final int firstLeaf;
  private final Box[] boxes;
  private final int[] changedAt;
  private final Matrix4d scratch = new Matrix4d();
  private int fittedAt = -1;

  MeshTree(List<MeshRenderer> meshes) {
    this.meshes = meshes;
    int leaves = 1;
    while (leaves * MESHES_OF_A_LEAF < meshes.size()) {
      leaves *= 2;
    }
    this.firstLeaf = leaves;
    this.boxes = new Box[2 * leaves];
    this.changedAt = new int[2 * leaves];
    for (int branch = ROOT; branch < boxes.length; branch++) {
      boxes[branch] = new Box();
    }
  }

  /**
   * Visits, in order, the meshes that may be placed, posed, shown or highlighted otherwise than at
   * a {@link Scene#poseRevision}. For a negative one that is all of them.
   */
  public void forEachChangedSince(int revision, Consumer<MeshRenderer> visitor) {
    visit(ROOT, revision, null, visitor);
  }

  /** Visits, in order, the meshes of each leaf whose box and whose branches' boxes pass a test. */
  public void forEachWithin(Predicate<Box> region, Consumer<MeshRenderer> visitor) {
    bounds();
    visit(ROOT, -1, region, visitor);
  }

  Box bounds() {
    fit(ROOT);
    fittedAt = changedAt[ROOT];
    return boxes[ROOT];
  }

  void markChanged(MeshRenderer mesh, int revision) {
    mesh.changedAt = revision;
    int branch = firstLeaf + mesh.index() / MESHES_OF_A_LEAF;
    for (; branch >= ROOT && changedAt[branch] != revision; branch /= 2) {
      changedAt[branch] = revision;
    }
  }

  private void fit(int branch) {
    if (changedAt[branch] <= fittedAt) {
      return;
    }
    Box box = boxes[branch];
    box.clear();
    if (branch < firstLeaf) {
      for (int child = 2 * branch; child <= 2 * branch + 1; child++) {
        fit(child);
        box.add(boxes[child]);
      }
      return;
    }
    for (int i = startOf(branch); i < startOf(branch + 1); i++) {
      MeshRenderer mesh = meshes.get(i);
      if (mesh.isShown()) {
        mesh.addBounds(scratch, box);
      }
    }
  }

  private void visit(
      int branch, int since, @Nullable Predicate<Box> region, Consumer<MeshRenderer> visitor) {
    Box box = boxes[branch];
    if (changedAt[branch] <= since || (region != null && (box.isEmpty() || !region.test(box)))) {
      return;
    }
    if (branch < firstLeaf) {
      visit(2 * branch, since, region, visitor);
      visit(2 * branch + 1, since, region, visitor);
      return;
    }
    for (int i = startOf(branch); i < startOf(branch + 1); i++) {
      MeshRenderer mesh = meshes.get(i);
      if (mesh.changedAt > since) {
        visitor.accept(mesh);
      }
    }
  }

  private int startOf(int leaf) {
    return Math.min((leaf - firstLeaf) * MESHES_OF_A_LEAF, meshes.size());
  }
}

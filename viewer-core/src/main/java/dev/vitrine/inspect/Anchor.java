package dev.vitrine.inspect;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import org.jspecify.annotations.Nullable;

/**
 * A spot on a mesh, which moves with it: three vertices, and the share of each. Splats have no
 * triangles, so there the shares are a point in the mesh's own space.
 */
public record Anchor(int node, int part, int instance, int[] vertices, double[] shares) {
  /** Reads {@link #numbers}, or gives null if any but the last is missing. */
  public static @Nullable Anchor parse(@Nullable String text) {
    Amount[] amounts = Amounts.parse(text, 9);
    int[] whole = new int[amounts.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (int) amounts[i].absolute();
      if (i < 8 && amounts[i].auto()) {
        return null;
      }
    }
    return new Anchor(
        whole[0],
        whole[1],
        whole[8],
        new int[] {whole[2], whole[3], whole[4]},
        new double[] {amounts[5].absolute(), amounts[6].absolute(), amounts[7].absolute()});
  }

  /** In the order of model-viewer's {@code data-surface}, and then the instance. */
  public double[] numbers() {
    return new double[] {
      node, part, vertices[0], vertices[1], vertices[2], shares[0], shares[1], shares[2], instance
    };
  }

  /** The mesh that has this spot, or null if the model has no such spot. */
  @Nullable MeshRenderer meshIn(Model model) {
    MeshRenderer mesh = isBelow(node, model.asset().nodes().size()) ? model.mesh(node) : null;
    if (mesh == null
        || !isBelow(part, mesh.shapes().size())
        || !isBelow(instance, mesh.instanceCount())) {
      return null;
    }
    for (int vertex : vertices) {
      if (!isBelow(vertex, mesh.shapes().get(part).geometry().vertexCount())) {
        return null;
      }
    }
    return mesh;
  }

  private static boolean isBelow(int index, int count) {
    return index >= 0 && index < count;
  }
}

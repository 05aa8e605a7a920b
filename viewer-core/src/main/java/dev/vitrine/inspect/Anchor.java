package dev.vitrine.inspect;

import dev.vitrine.asset.Geometry;
import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PosedVertices;
import dev.vitrine.scene.Skeleton;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A spot on a mesh, which moves with it: three vertices, and the share of each. */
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

  /** Where the spot is as the model is posed, or null if the model has no such spot. */
  public @Nullable Hit locate(Model model) {
    MeshRenderer mesh = isBelow(node, model.asset().nodes().size()) ? model.mesh(node) : null;
    if (mesh == null
        || !isBelow(part, mesh.shapes().size())
        || !isBelow(instance, mesh.instanceCount())) {
      return null;
    }
    Geometry geometry = mesh.shapes().get(part).geometry();
    Skeleton skeleton = mesh.skeleton(part);
    Matrix4dc world = mesh.world(instance, new Matrix4d());
    Vector3d position = new Vector3d();
    Vector3d[] corners = new Vector3d[3];
    double[] posed = new double[3];
    for (int i = 0; i < 3; i++) {
      if (!isBelow(vertices[i], geometry.vertexCount())) {
        return null;
      }
      float[] local = PosedVertices.morphed(geometry, mesh.morphWeights(), vertices[i], 1);
      if (skeleton == null) {
        PosedVertices.place(local, world, posed);
      } else {
        PosedVertices.skin(local, geometry, vertices[i], skeleton, posed);
      }
      corners[i] = new Vector3d(posed[0], posed[1], posed[2]);
      position.add(posed[0] * shares[i], posed[1] * shares[i], posed[2] * shares[i]);
    }
    Vector3d nearest = corners[0];
    for (Vector3d corner : corners) {
      nearest = corner.distance(position) < nearest.distance(position) ? corner : nearest;
    }
    Vector3d normal =
        new Vector3d(corners[1]).sub(corners[0]).cross(new Vector3d(corners[2]).sub(corners[0]));
    boolean mirrored = skeleton == null && world.determinant3x3() < 0;
    return new Hit(this, mesh, position, normal.normalize().mul(mirrored ? -1 : 1), nearest);
  }

  private static boolean isBelow(int index, int count) {
    return index >= 0 && index < count;
  }
}

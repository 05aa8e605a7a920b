package dev.vitrine.inspect;

import dev.vitrine.asset.Elements;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Skeleton;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Where an anchor is in the world. Following it from pose to pose allocates nothing. */
public final class Hit {
  private final Anchor anchor;
  private final MeshRenderer mesh;
  private final CachedVertex[] corners = new CachedVertex[3];
  private final Vector3d position = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d edge = new Vector3d();
  private final Matrix4d scratch = new Matrix4d();

  private Hit(Anchor anchor, MeshRenderer mesh) {
    this.anchor = anchor;
    this.mesh = mesh;
    for (int i = 0; i < 3; i++) {
      corners[i] =
          new CachedVertex(mesh.shapes().get(anchor.part()).geometry(), anchor.vertices()[i]);
    }
    follow();
  }

  /** Null if the model has no such spot. */
  static @Nullable Hit on(Model model, Anchor anchor) {
    MeshRenderer mesh = anchor.meshIn(model);
    return mesh == null ? null : new Hit(anchor, mesh);
  }

  /** Catches up with the model's pose. */
  void follow() {
    Skeleton skeleton = mesh.skeleton(anchor.part());
    Matrix4dc world = mesh.world(anchor.instance(), scratch);
    if (mesh.shapes().get(anchor.part()).splats() != null) {
      double[] point = anchor.shares();
      world.transformPosition(position.set(point[0], point[1], point[2]));
      corners[0].position.set(position);
      return;
    }
    position.zero();
    for (int i = 0; i < 3; i++) {
      corners[i].pose(mesh.morphWeights(), skeleton, world);
      position.fma(anchor.shares()[i], corners[i].position);
    }
    Vector3d first = corners[0].position;
    corners[1].position.sub(first, normal).cross(corners[2].position.sub(first, edge));
    normal.normalize().mul(skeleton == null && world.determinant3x3() < 0 ? -1 : 1);
  }

  public Anchor anchor() {
    return anchor;
  }

  public MeshRenderer mesh() {
    return mesh;
  }

  public Vector3d position() {
    return position;
  }

  /** Of the triangle. Among splats only a pick gives one. */
  public Vector3d normal() {
    return normal;
  }

  /** U and V of the first set of texture coordinates, or nothing if there is none. */
  public double[] texCoord() {
    List<Elements> sets = mesh.shapes().get(anchor.part()).geometry().texCoords();
    double[] place = new double[sets.isEmpty() ? 0 : 2];
    for (int i = 0; i < 3 * place.length; i++) {
      place[i % 2] +=
          anchor.shares()[i / 2] * sets.get(0).range(anchor.vertices()[i / 2], 1).toFloats()[i % 2];
    }
    return place;
  }

  /** The triangle's nearest corner. */
  public Vector3dc vertex() {
    Vector3d nearest = corners[0].position;
    for (CachedVertex corner : corners) {
      if (corner.position.distance(position) < nearest.distance(position)) {
        nearest = corner.position;
      }
    }
    return nearest;
  }
}

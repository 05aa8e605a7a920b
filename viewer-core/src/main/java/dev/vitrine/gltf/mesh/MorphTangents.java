package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Geometry.MorphTarget;
import dev.vitrine.async.WorkQueue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Works out how each morph target displaces generated tangents. A target cannot split vertices
 * anew, so MikkTSpace's sum is taken over the vertices as it split them at rest: each triangle's
 * direction of growing u, laid flat on the corner's normal and weighted by the corner's angle. Only
 * the triangles that a target moves are visited.
 */
final class MorphTangents {
  /** A sum that is shorter is what rounding left of nothing. */
  private static final double NOTHING = 1e-5;

  private final int set;
  private final int[] corners;
  private final float[] tangents;
  private final Pose rest;
  private final float[] restSums;
  private final Vector3d toNext = new Vector3d();
  private final Vector3d toLast = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d tangent = new Vector3d();
  private final Vector3d scratch = new Vector3d();

  private record Pose(float[] positions, float[] normals, float[] uvs) {}

  private MorphTangents(Geometry geometry, int set) {
    this.set = set;
    this.corners = geometry.triangleCorners();
    this.tangents = requireNonNull(geometry.tangents()).toFloats();
    this.rest =
        new Pose(
            geometry.positions().toFloats(),
            requireNonNull(geometry.normals()).toFloats(),
            geometry.texCoords().get(set).toFloats());
    this.restSums = new float[rest.positions().length];
  }

  /**
   * Adds the steps that give the targets their tangents. The geometry's own follow that set of
   * texture coordinates.
   */
  static void add(Geometry geometry, int set, WorkQueue steps, Consumer<Geometry> result) {
    MorphTangents maker = new MorphTangents(geometry, set);
    steps.addRanges(
        geometry.triangleCount(),
        (first, length) -> {
          for (int triangle = first; triangle < first + length; triangle++) {
            maker.addTriangle(maker.rest, 3 * triangle, 1, maker.restSums);
          }
        });
    List<MorphTarget> targets = new ArrayList<>();
    for (MorphTarget target : geometry.morphTargets()) {
      steps.add(
          () ->
              targets.add(
                  new MorphTarget(
                      target.positions(),
                      target.normals(),
                      maker.displacements(target),
                      target.colors(),
                      target.texCoords())));
    }
    steps.add(() -> result.accept(geometry.withMorphTargets(targets)));
  }

  /** Null if the target moves nothing that tangents depend on. */
  private @Nullable Elements displacements(MorphTarget target) {
    BitSet moved = new BitSet();
    Pose pose =
        new Pose(
            displaced(rest.positions(), target.positions(), moved),
            displaced(rest.normals(), target.normals(), moved),
            displaced(rest.uvs(), target.texCoords().get(set), moved));
    if (moved.isEmpty()) {
      return null;
    }
    float[] sums = restSums.clone();
    BitSet touched = new BitSet();
    for (int first = 0; first < corners.length; first += 3) {
      if (moved.get(corners[first])
          || moved.get(corners[first + 1])
          || moved.get(corners[first + 2])) {
        addTriangle(rest, first, -1, sums);
        addTriangle(pose, first, 1, sums);
        for (int corner = first; corner < first + 3; corner++) {
          touched.set(corners[corner]);
        }
      }
    }
    float[] displacements = new float[sums.length];
    for (int vertex = touched.nextSetBit(0); vertex >= 0; vertex = touched.nextSetBit(vertex + 1)) {
      if (findTangent(pose, sums, vertex)) {
        addTo(displacements, vertex, tangent.sub(read(tangents, vertex * 4, scratch)));
      }
    }
    return Elements.ofFloats(displacements, 3);
  }

  private static float[] displaced(float[] base, @Nullable Elements displacements, BitSet moved) {
    if (displacements == null) {
      return base;
    }
    float[] values = displacements.toFloats();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        moved.set(i / displacements.components());
      }
      values[i] += base[i];
    }
    return values;
  }

  private void addTriangle(Pose pose, int first, int sign, float[] sums) {
    float[] uvs = pose.uvs();
    for (int corner = 0; corner < 3; corner++) {
      int vertex = corners[first + corner];
      int next = corners[first + (corner + 1) % 3];
      int last = corners[first + (corner + 2) % 3];
      read(pose.positions(), vertex * 3, scratch);
      read(pose.positions(), next * 3, toNext).sub(scratch);
      read(pose.positions(), last * 3, toLast).sub(scratch);
      double nextV = uvs[next * 2 + 1] - uvs[vertex * 2 + 1];
      double lastV = uvs[last * 2 + 1] - uvs[vertex * 2 + 1];
      double winding =
          Math.signum(
              (uvs[next * 2] - uvs[vertex * 2]) * lastV
                  - (uvs[last * 2] - uvs[vertex * 2]) * nextV);
      toNext.mul(winding * lastV, tangent).sub(toLast.mul(winding * nextV, scratch));
      read(pose.normals(), vertex * 3, normal);
      if (normalize(normal, 0) && flatten(tangent) && flatten(toNext) && flatten(toLast)) {
        addTo(
            sums,
            vertex,
            tangent.mul(sign * Math.acos(Math.max(-1, Math.min(toNext.dot(toLast), 1)))));
      }
    }
  }

  /**
   * Leaves a vertex's tangent in {@link #tangent}: its own, changed as the sum has changed, so that
   * a slight move gives a slight change.
   */
  private boolean findTangent(Pose pose, float[] sums, int vertex) {
    read(tangents, vertex * 4, tangent);
    if (normalize(read(sums, vertex * 3, toNext), NOTHING)) {
      tangent
          .sub(normalize(read(restSums, vertex * 3, toLast), NOTHING) ? toLast : tangent)
          .add(toNext);
    }
    return normalize(read(pose.normals(), vertex * 3, normal), 0) && flatten(tangent);
  }

  /** Makes it a unit vector at right angles to {@link #normal}, if it can be one. */
  private boolean flatten(Vector3d vector) {
    return normalize(vector.sub(normal.mul(normal.dot(vector), scratch)), 0);
  }

  private static boolean normalize(Vector3d vector, double shortest) {
    double length = vector.length();
    vector.mul(1 / length);
    return length > shortest && vector.isFinite();
  }

  private static Vector3d read(float[] values, int at, Vector3d dest) {
    return dest.set(values[at], values[at + 1], values[at + 2]);
  }

  private static void addTo(float[] vectors, int vertex, Vector3d amount) {
    vectors[vertex * 3] += (float) amount.x;
    vectors[vertex * 3 + 1] += (float) amount.y;
    vectors[vertex * 3 + 2] += (float) amount.z;
  }
}

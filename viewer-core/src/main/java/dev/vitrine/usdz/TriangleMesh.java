package dev.vitrine.usdz;

import dev.vitrine.snapshot.SentShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Vertices as plain numbers, and the changes that stand in for what Quick Look cannot do. Nobody
 * writes to the arrays.
 *
 * @param colors linear RGB
 * @param corners three for each triangle, anticlockwise from the front
 */
record TriangleMesh(
    float[] points,
    float @Nullable [] normals,
    float @Nullable [] colors,
    List<float[]> uvs,
    int[] corners) {

  /** A shape as it is morphed and skinned, with the coordinates that its material reads. */
  static TriangleMesh of(SentShape shape, List<UvSet> uvSets) {
    List<float[]> uvs = new ArrayList<>();
    uvSets.forEach(set -> uvs.add(set.toSt(shape.texCoords(set.texCoord()))));
    TriangleMesh mesh =
        new TriangleMesh(shape.positions(), shape.normals(), shape.colors(3), uvs, shape.corners());
    IntFunction<Matrix4dc> skin = shape.skin();
    return skin == null ? mesh : mesh.transformed(skin);
  }

  int vertexCount() {
    return points.length / 3;
  }

  /** Moves each vertex by its own matrix. A triangle that is mirrored keeps its front. */
  TriangleMesh transformed(IntFunction<Matrix4dc> matrixOf) {
    float[] moved = new float[points.length];
    float[] turned = normals == null ? null : new float[points.length];
    BitSet mirrored = new BitSet();
    Vector3d vector = new Vector3d();
    Matrix3d cofactors = new Matrix3d();
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      Matrix4dc matrix = matrixOf.apply(vertex);
      mirrored.set(vertex, matrix.determinant3x3() < 0);
      put(matrix.transformPosition(get(points, vertex, vector)), moved, vertex);
      if (normals != null && turned != null) {
        matrix.cofactor3x3(cofactors).transform(get(normals, vertex, vector));
        put(unit(mirrored.get(vertex) ? vector.negate() : vector), turned, vertex);
      }
    }
    int[] wound = corners.clone();
    for (int first = 0; first < wound.length; first += 3) {
      if (mirrored.get(wound[first])) {
        turnOver(wound, first);
      }
    }
    return new TriangleMesh(moved, turned, colors, uvs, wound);
  }

  /** With normals of length one. If it had none, each triangle is flat, as glTF has it. */
  TriangleMesh withNormals() {
    Vector3d normal = new Vector3d();
    if (normals != null) {
      float[] units = new float[normals.length];
      for (int vertex = 0; vertex < vertexCount(); vertex++) {
        put(unit(get(normals, vertex, normal)), units, vertex);
      }
      return new TriangleMesh(points, units, colors, uvs, corners);
    }
    TriangleMesh apart = unwelded();
    float[] flat = new float[apart.points.length];
    Vector3d start = new Vector3d();
    Vector3d edge = new Vector3d();
    for (int first = 0; first < corners.length; first += 3) {
      get(apart.points, first, start);
      get(apart.points, first + 1, normal).sub(start);
      unit(normal.cross(get(apart.points, first + 2, edge).sub(start)));
      for (int vertex = first; vertex < first + 3; vertex++) {
        put(normal, flat, vertex);
      }
    }
    return new TriangleMesh(apart.points, flat, apart.colors, apart.uvs, apart.corners);
  }

  /** Each triangle once more, facing the other way: Quick Look culls all back faces. */
  TriangleMesh withBackFaces() {
    int count = vertexCount();
    int[] twice = new int[count * 2];
    Arrays.setAll(twice, vertex -> vertex % count);
    int[] both = new int[corners.length * 2];
    Arrays.setAll(
        both, at -> at < corners.length ? corners[at] : corners[at - corners.length] + count);
    for (int first = corners.length; first < both.length; first += 3) {
      turnOver(both, first);
    }
    TriangleMesh doubled = gathered(twice, both);
    for (int at = count * 3; doubled.normals != null && at < count * 6; at++) {
      doubled.normals[at] = -doubled.normals[at];
    }
    return doubled;
  }

  /** With three vertices of its own for each triangle. */
  TriangleMesh unwelded() {
    int[] inOrder = new int[corners.length];
    Arrays.setAll(inOrder, corner -> corner);
    return gathered(corners, inOrder);
  }

  private TriangleMesh gathered(int[] vertices, int[] newCorners) {
    List<float[]> sets = new ArrayList<>();
    uvs.forEach(set -> sets.add(gather(set, 2, vertices)));
    return new TriangleMesh(
        gather(points, 3, vertices),
        normals == null ? null : gather(normals, 3, vertices),
        colors == null ? null : gather(colors, 3, vertices),
        sets,
        newCorners);
  }

  private static float[] gather(float[] stream, int width, int[] vertices) {
    float[] gathered = new float[vertices.length * width];
    for (int at = 0; at < gathered.length; at++) {
      gathered[at] = stream[vertices[at / width] * width + at % width];
    }
    return gathered;
  }

  private static void turnOver(int[] corners, int first) {
    int second = corners[first + 1];
    corners[first + 1] = corners[first + 2];
    corners[first + 2] = second;
  }

  /** A vector that has no direction points up. */
  private static Vector3d unit(Vector3d vector) {
    return vector.lengthSquared() > 0 ? vector.normalize() : vector.set(0, 1, 0);
  }

  static Vector3d get(float[] stream, int vertex, Vector3d dest) {
    return dest.set(stream[vertex * 3], stream[vertex * 3 + 1], stream[vertex * 3 + 2]);
  }

  private static void put(Vector3d vector, float[] stream, int vertex) {
    stream[vertex * 3] = (float) vector.x;
    stream[vertex * 3 + 1] = (float) vector.y;
    stream[vertex * 3 + 2] = (float) vector.z;
  }
}

package dev.vitrine.trace.geometry;

import dev.vitrine.snapshot.SentShape;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The triangles that go under one tree, in that tree's coordinates. */
final class Mesh {
  final float[] positions;
  final int[] corners;

  /** For each triangle. */
  final int[] materials;

  /** The number in the vertex table of its first vertex. The others follow. */
  final int firstVertex;

  private int vertexCount;
  private int cornerCount;

  /** A shape at one place. An instance's material is added to {@code material}. */
  record Piece(SentShape shape, Matrix4dc placement, int material) {}

  Mesh(List<Piece> pieces, VertexTable vertices) {
    this.positions = new float[3 * (int) vertexCount(pieces)];
    this.materials = new int[(int) triangleCount(pieces)];
    this.corners = new int[3 * materials.length];
    int first = 0;
    for (Piece piece : pieces) {
      IntFunction<Matrix4dc> skin = piece.shape.skin();
      IntFunction<Matrix4dc> matrixOf = skin != null ? skin : vertex -> piece.placement;
      first = vertices.add(piece.shape, matrixOf) - vertexCount;
      add(piece, matrixOf);
    }
    this.firstVertex = first;
  }

  static double vertexCount(List<Piece> pieces) {
    double count = 0;
    for (Piece piece : pieces) {
      count += piece.shape.vertexCount();
    }
    return count;
  }

  static double triangleCount(List<Piece> pieces) {
    double count = 0;
    for (Piece piece : pieces) {
      count += piece.shape.triangleCount();
    }
    return count;
  }

  Vector3d corner(int triangle, int corner, Vector3d dest) {
    int at = corners[triangle * 3 + corner] * 3;
    return dest.set(positions[at], positions[at + 1], positions[at + 2]);
  }

  /** A triangle that is mirrored keeps its front. */
  private void add(Piece piece, IntFunction<Matrix4dc> matrixOf) {
    float[] own = piece.shape.positions();
    boolean[] mirrored = new boolean[own.length / 3];
    Vector3d point = new Vector3d();
    for (int vertex = 0; vertex < mirrored.length; vertex++) {
      Matrix4dc matrix = matrixOf.apply(vertex);
      mirrored[vertex] = matrix.determinant3x3() < 0;
      matrix.transformPosition(
          point.set(own[vertex * 3], own[vertex * 3 + 1], own[vertex * 3 + 2]));
      int at = (vertexCount + vertex) * 3;
      positions[at] = (float) point.x;
      positions[at + 1] = (float) point.y;
      positions[at + 2] = (float) point.z;
    }
    int[] wound = piece.shape.corners();
    for (int at = 0; at < wound.length; at += 3) {
      int turn = mirrored[wound[at]] ? 1 : 0;
      materials[cornerCount / 3] = piece.material;
      corners[cornerCount++] = vertexCount + wound[at];
      corners[cornerCount++] = vertexCount + wound[at + 1 + turn];
      corners[cornerCount++] = vertexCount + wound[at + 2 - turn];
    }
    vertexCount += mirrored.length;
  }
}

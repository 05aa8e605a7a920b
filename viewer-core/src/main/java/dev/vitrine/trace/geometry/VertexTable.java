package dev.vitrine.trace.geometry;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.snapshot.SentShape;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * All that a hit needs of a vertex but its position, as spot.glsl reads it. The words are a normal,
 * a tangent, two of the first texture coordinates, two of colour if the scene has any, and two for
 * each further set of coordinates.
 */
final class VertexTable {
  /** A direction that the vertex lacks. No other is packed to it. */
  static final int NO_DIRECTION = 0x80008000;

  private static final int LEFT_HANDED = 1;
  private static final int GENERATED = 1 << 16;

  private final Texels texels;
  private final boolean colored;
  private final int sets;
  private final int stride;
  private final Vector3d vector = new Vector3d();
  private final Matrix3d cofactors = new Matrix3d();
  private int count;

  VertexTable(int vertices, boolean colored, int sets) {
    this.colored = colored;
    this.sets = sets;
    this.stride = 4 * texelsEach(colored, sets);
    this.texels = new Texels(vertices * stride / 4);
  }

  static int texelsEach(boolean colored, int sets) {
    return 1 + (Math.max(sets, 1) + (colored ? 1 : 0)) / 2;
  }

  /** Adds a shape's vertices, each turned by its matrix, and gives the number of the first. */
  int add(SentShape shape, IntFunction<Matrix4dc> matrixOf) {
    int first = count;
    count += shape.vertexCount();
    writeDirections(shape, first, matrixOf);
    for (int set = 0; set < sets; set++) {
      float[] uv = shape.texCoords(set);
      int word = set == 0 ? 2 : 2 * set + (colored ? 4 : 2);
      for (int i = 0; i < uv.length; i++) {
        texels.putFloat((first + i / 2) * stride + word + i % 2, uv[i]);
      }
    }
    float[] colors = shape.colors(4);
    for (int pair = 0; colored && pair < (count - first) * 2; pair++) {
      int packed =
          colors == null ? -1 : unorm(colors[2 * pair]) | unorm(colors[2 * pair + 1]) << 16;
      texels.putInt((first + pair / 2) * stride + 4 + pair % 2, packed);
    }
    return first;
  }

  Bytes toRows() {
    return texels.toRows(count * stride / 4);
  }

  private void writeDirections(SentShape shape, int first, IntFunction<Matrix4dc> matrixOf) {
    float[] normals = shape.normals();
    float[] tangents = shape.tangents();
    int origin = shape.areTangentsGenerated() ? GENERATED : 0;
    for (int vertex = 0; vertex < count - first; vertex++) {
      int normal = NO_DIRECTION;
      int tangent = NO_DIRECTION;
      if (normals != null) {
        Matrix4dc matrix = matrixOf.apply(vertex);
        int side = matrix.determinant3x3() < 0 ? -1 : 1;
        matrix.cofactor3x3(cofactors).transform(read(normals, vertex * 3)).mul(side);
        normal = octahedral(0);
        if (tangents != null) {
          matrix.transformDirection(read(tangents, vertex * 4));
          tangent = octahedral(origin | (tangents[vertex * 4 + 3] * side < 0 ? LEFT_HANDED : 0));
        }
      }
      texels.putInt((first + vertex) * stride, normal);
      texels.putInt((first + vertex) * stride + 1, tangent);
    }
  }

  private Vector3d read(float[] stream, int at) {
    return vector.set(stream[at], stream[at + 1], stream[at + 2]);
  }

  /** The vector's direction in two halves, whose lowest bits are the flags. */
  private int octahedral(int flags) {
    double length = Math.abs(vector.x) + Math.abs(vector.y) + Math.abs(vector.z);
    if (!(length > 0)) {
      return NO_DIRECTION;
    }
    double x = vector.x / length;
    double y = vector.y / length;
    boolean folded = vector.z < 0;
    return evenSnorm(folded ? (1 - Math.abs(y)) * (x < 0 ? -1 : 1) : x)
        | evenSnorm(folded ? (1 - Math.abs(x)) * (y < 0 ? -1 : 1) : y) << 16
        | flags;
  }

  private static int evenSnorm(double value) {
    return 2 * (int) Math.floor(value * 16383 + 0.5) & 0xffff;
  }

  private static int unorm(float value) {
    return (int) (Math.max(0, Math.min(value, 1)) * 65535 + 0.5);
  }
}

package dev.vitrine.usdz;

import dev.vitrine.bytes.Bytes;
import java.util.Arrays;

/** A mesh in a layer of its own, which each of its instances refers to. */
final class MeshLayer {
  static final String PRIM = "Shape";

  /** Further digits would make the file larger, and change no pixel. */
  private static final double DIRECTION_STEPS = 1e4;

  private static final double UV_STEPS = 1e6;

  private MeshLayer() {}

  static Bytes write(TriangleMesh mesh) {
    int[] cornerCounts = new int[mesh.corners().length / 3];
    Arrays.fill(cornerCounts, 3);
    UsdaText out = new UsdaText(PRIM).def("Xform", PRIM).def("Mesh", "Mesh");
    out.line("uniform token subdivisionScheme = \"none\"")
        .array("float3[] extent", extent(mesh.points()), 3)
        .array("int[] faceVertexCounts", cornerCounts)
        .array("int[] faceVertexIndices", mesh.corners())
        .array("point3f[] points", mesh.points(), 3);
    if (mesh.normals() != null) {
      out.vertexArray("normal3f[] normals", rounded(mesh.normals(), DIRECTION_STEPS), 3);
    }
    if (mesh.colors() != null) {
      out.vertexArray(
          "color3f[] primvars:displayColor", rounded(mesh.colors(), DIRECTION_STEPS), 3);
    }
    for (int set = 0; set < mesh.uvs().size(); set++) {
      String declaration = "texCoord2f[] primvars:" + UvSet.primvar(set);
      out.vertexArray(declaration, rounded(mesh.uvs().get(set), UV_STEPS), 2);
    }
    return out.end().end().finish();
  }

  /** The least corner, and then the greatest. */
  private static float[] extent(float[] points) {
    float[] corners = {points[0], points[1], points[2], points[0], points[1], points[2]};
    for (int at = 0; at < points.length; at++) {
      corners[at % 3] = Math.min(corners[at % 3], points[at]);
      corners[3 + at % 3] = Math.max(corners[3 + at % 3], points[at]);
    }
    return corners;
  }

  private static float[] rounded(float[] numbers, double steps) {
    float[] rounded = new float[numbers.length];
    for (int at = 0; at < numbers.length; at++) {
      rounded[at] = (float) (Math.floor(numbers[at] * steps + 0.5) / steps);
    }
    return rounded;
  }
}

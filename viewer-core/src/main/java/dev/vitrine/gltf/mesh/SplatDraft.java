package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Splats;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.StreamSources.Role;
import java.util.ArrayList;
import java.util.List;

/** The attributes of a primitive's splats. They are found here, but not read. */
public final class SplatDraft {
  public static final String EXTENSION = "KHR_gaussian_splatting";

  private static final int HIGHEST_DEGREE = 3;

  private final boolean linear;
  private final List<VertexStream> streams = new ArrayList<>();

  public SplatDraft(boolean linear) {
    this.linear = linear;
  }

  /** A degree of harmonics needs all its coefficients, and all those of the degrees below. */
  void find(Property names, StreamSources sources, VertexStream positions) {
    streams.add(positions);
    require(names, EXTENSION + ":ROTATION", Role.VEC4, sources);
    require(names, EXTENSION + ":SCALE", Role.VEC3, sources);
    require(names, EXTENSION + ":OPACITY", Role.SCALAR, sources);
    int highest = HIGHEST_DEGREE;
    while (highest > 0 && !names.get(coefficient(highest, 0)).exists()) {
      highest--;
    }
    for (int degree = 0; degree <= highest; degree++) {
      for (int order = 0; order <= 2 * degree; order++) {
        require(names, coefficient(degree, order), Role.VEC3, sources);
      }
    }
    sources.identity().add(linear ? 1 : 0);
  }

  /** Takes the points that stand for them. */
  Splats build(Geometry points) {
    List<Elements> drawn = new ArrayList<>();
    for (VertexStream stream : streams) {
      stream.requireCount(points.vertexCount());
      drawn.add(points.drawn().select(stream.stored()));
    }
    return new Splats(drawn, linear);
  }

  private void require(
      Property names, String name, Role<VertexStream> role, StreamSources sources) {
    VertexStream stream = sources.attribute(names, name, role);
    if (stream == null) {
      throw names.get(name).invalid("is missing");
    }
    streams.add(stream);
  }

  private static String coefficient(int degree, int order) {
    return EXTENSION + ":SH_DEGREE_" + degree + "_COEF_" + order;
  }
}

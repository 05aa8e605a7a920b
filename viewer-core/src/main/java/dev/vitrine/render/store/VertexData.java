package dev.vitrine.render.store;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.gpu.Device;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A geometry's influences and morph targets, packed for a float texture. It is a run of columns
 * with one texel for each vertex: joints and then weights for each set of influences, and then for
 * each morph target the streams that any target has.
 */
public final class VertexData {
  private final Geometry geometry;
  private final List<Stream> streams = new ArrayList<>();

  /** What a morph target can move. Two sets of texture coordinates share a texel. */
  private enum Stream {
    POSITIONS,
    NORMALS,
    TANGENTS,
    COLORS,
    TEX_COORDS_01,
    TEX_COORDS_23,
    TEX_COORDS_45,
    TEX_COORDS_67;

    @Nullable Elements of(Geometry.MorphTarget target, int half) {
      return switch (this) {
        case TEX_COORDS_01 -> target.texCoords().get(half);
        case TEX_COORDS_23 -> target.texCoords().get(2 + half);
        case TEX_COORDS_45 -> target.texCoords().get(4 + half);
        case TEX_COORDS_67 -> target.texCoords().get(6 + half);
        case POSITIONS -> half == 0 ? target.positions() : null;
        case NORMALS -> half == 0 ? target.normals() : null;
        case TANGENTS -> half == 0 ? target.tangents() : null;
        case COLORS -> half == 0 ? target.colors() : null;
      };
    }
  }

  VertexData(Geometry geometry) {
    this.geometry = geometry;
    for (Stream stream : Stream.values()) {
      for (Geometry.MorphTarget target : geometry.morphTargets()) {
        if ((stream.of(target, 0) != null || stream.of(target, 1) != null)
            && !streams.contains(stream)) {
          streams.add(stream);
        }
      }
    }
  }

  public static boolean isNeededBy(Geometry geometry) {
    return !geometry.influences().isEmpty() || !geometry.morphTargets().isEmpty();
  }

  void describe(Directives directives, Parameters parameters) {
    directives.enable("MORPHED", !streams.isEmpty());
    for (int i = 0; i < streams.size(); i++) {
      directives.set("MORPH_" + streams.get(i).name(), i);
    }
    parameters.set("VertexCount", geometry.vertexCount());
    parameters.set("InfluenceSets", geometry.influences().size());
    parameters.set("MorphStreams", streams.size());
  }

  FloatTable pack(Device device) {
    double columns =
        2.0 * geometry.influences().size()
            + (double) geometry.morphTargets().size() * streams.size();
    FloatTable table = new FloatTable(device, columns * geometry.vertexCount());
    int column = 0;
    for (Geometry.Influences set : geometry.influences()) {
      copy(set.joints(), column++, 0, table.values());
      copy(set.weights(), column++, 0, table.values());
    }
    for (Geometry.MorphTarget target : geometry.morphTargets()) {
      for (Stream stream : streams) {
        copy(stream.of(target, 0), column, 0, table.values());
        copy(stream.of(target, 1), column++, 2, table.values());
      }
    }
    table.upload();
    return table;
  }

  private void copy(@Nullable Elements elements, int column, int firstChannel, float[] texels) {
    if (elements == null) {
      return;
    }
    float[] values = elements.toFloats();
    int width = elements.components();
    int start = column * geometry.vertexCount() * 4 + firstChannel;
    for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
      for (int channel = 0; channel < width; channel++) {
        texels[start + vertex * 4 + channel] = values[vertex * width + channel];
      }
    }
  }
}

package dev.vitrine.render.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where mesh/vertex.glsl finds a geometry's streams. */
public final class VertexLayout {
  public static final int POSITION = 0;
  public static final int NORMAL = 1;
  public static final int TANGENT = 2;
  public static final int COLOR = 3;
  public static final int FIRST_TEX_COORD = 8;

  /** The first of the four that an {@link InstanceTable} fills. */
  static final int INSTANCE = 4;

  /** Later sets share a location in pairs. */
  private static final int UNPAIRED_SETS = 4;

  private VertexLayout() {}

  /** As the geometry has them, by location, with one for each set of texture coordinates. */
  public static Map<Integer, Elements> streams(Geometry geometry) {
    Map<Integer, Elements> streams = new LinkedHashMap<>();
    streams.put(POSITION, geometry.positions());
    putIfPresent(streams, NORMAL, geometry.normals());
    putIfPresent(streams, TANGENT, geometry.normals() == null ? null : geometry.tangents());
    putIfPresent(streams, COLOR, geometry.colors());
    for (int set = 0; set < geometry.texCoords().size(); set++) {
      streams.put(FIRST_TEX_COORD + set, geometry.texCoords().get(set));
    }
    return streams;
  }

  /** The {@link #streams} as the shader takes them. */
  static Map<Integer, Elements> attributes(Map<Integer, Elements> given) {
    Map<Integer, Elements> streams = new LinkedHashMap<>(given);
    int location = FIRST_TEX_COORD + UNPAIRED_SETS;
    for (int set = UNPAIRED_SETS; given.containsKey(FIRST_TEX_COORD + set); set += 2) {
      Elements first = requireNonNull(streams.remove(FIRST_TEX_COORD + set));
      Elements second = streams.remove(FIRST_TEX_COORD + set + 1);
      streams.put(location++, second == null ? first : interleave(first, second));
    }
    return streams;
  }

  private static Elements interleave(Elements first, Elements second) {
    float[] left = first.toFloats();
    float[] right = second.toFloats();
    float[] both = new float[2 * left.length];
    for (int i = 0; i < left.length; i += 2) {
      System.arraycopy(left, i, both, 2 * i, 2);
      System.arraycopy(right, i, both, 2 * i + 2, 2);
    }
    return Elements.ofFloats(both, 4);
  }

  private static void putIfPresent(
      Map<Integer, Elements> streams, int location, @Nullable Elements stream) {
    if (stream != null) {
      streams.put(location, stream);
    }
  }
}

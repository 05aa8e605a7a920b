package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Geometry.Influences;
import dev.vitrine.asset.Geometry.MorphTarget;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives tangents to geometry that lacks them, keeping its other streams in step. */
final class Tangents {
  private final Geometry geometry;
  private final List<Elements> streams = new ArrayList<>();

  private Tangents(Geometry geometry) {
    this.geometry = geometry;
  }

  /**
   * The set of texture coordinates that a surface's tangents follow; none if it needs none. The
   * clearcoat's normals and anisotropy share the frame of the normal map, and choose the set only
   * where there is no such map.
   */
  static int setFor(Surface surface) {
    for (SurfaceMap map :
        List.of(SurfaceMap.NORMAL, SurfaceMap.CLEARCOAT_NORMAL, SurfaceMap.ANISOTROPY)) {
      TextureUse use = surface.maps().get(map);
      if (use != null) {
        return use.texCoord();
      }
    }
    return surface.features().contains(Surface.Feature.ANISOTROPY) ? 0 : Asset.NONE;
  }

  /** Whether tangents are missing, and can be worked out from that set of texture coordinates. */
  static boolean canAdd(Geometry geometry, int set) {
    return geometry.tangents() == null
        && geometry.normals() != null
        && geometry.topology().isSurface()
        && set < geometry.texCoords().size();
  }

  /** For geometry that passes {@link #canAdd}. */
  static Task<Geometry> add(
      Geometry geometry, int set, TangentGenerator generator, Cancellation cancellation) {
    return new Tangents(geometry).generate(set, generator, cancellation);
  }

  private Task<Geometry> generate(int set, TangentGenerator generator, Cancellation cancellation) {
    streams.addAll(
        List.of(
            geometry.positions(),
            requireNonNull(geometry.normals()),
            geometry.texCoords().get(set)));
    // Rebuilding with no change is the one walk over all streams; here it only gathers them.
    rebuild(
        geometry.topology(),
        geometry.indices(),
        null,
        stream -> {
          if (positionOf(stream) == streams.size()) {
            streams.add(stream);
          }
          return stream;
        });
    return generator
        .generate(geometry.topology(), geometry.indices(), streams, cancellation)
        .map(
            result -> {
              TangentGenerator.Split split = result.split();
              return split == null
                  ? rebuild(
                      geometry.topology(), geometry.indices(), result.tangents(), stream -> stream)
                  : rebuild(
                      Topology.TRIANGLES,
                      split.triangles(),
                      result.tangents(),
                      stream -> split.streams().get(positionOf(stream)));
            });
  }

  private int positionOf(Elements stream) {
    int position = streams.indexOf(stream);
    return position < 0 ? streams.size() : position;
  }

  private Geometry rebuild(
      Topology topology,
      @Nullable Elements indices,
      @Nullable Elements tangents,
      UnaryOperator<Elements> change) {
    List<Elements> texCoords = new ArrayList<>();
    geometry.texCoords().forEach(set -> texCoords.add(change.apply(set)));
    List<Influences> influences = new ArrayList<>();
    geometry
        .influences()
        .forEach(
            set ->
                influences.add(
                    new Influences(change.apply(set.joints()), change.apply(set.weights()))));
    List<MorphTarget> targets = new ArrayList<>();
    for (MorphTarget target : geometry.morphTargets()) {
      Map<Integer, Elements> sets = new LinkedHashMap<>();
      target.texCoords().forEach((number, set) -> sets.put(number, change.apply(set)));
      targets.add(
          new MorphTarget(
              optional(target.positions(), change),
              optional(target.normals(), change),
              null,
              optional(target.colors(), change),
              sets));
    }
    Elements positions = change.apply(geometry.positions());
    int copies = positions.count() - geometry.vertexCount();
    return new Geometry(
        topology,
        positions,
        optional(geometry.normals(), change),
        tangents,
        true,
        optional(geometry.colors(), change),
        texCoords,
        indices,
        influences,
        targets,
        copies > 0 ? geometry.drawn().plus(geometry.vertexCount(), copies) : geometry.drawn(),
        geometry.bounds());
  }

  private static @Nullable Elements optional(
      @Nullable Elements stream, UnaryOperator<Elements> change) {
    return stream == null ? null : change.apply(stream);
  }
}

package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out MikkTSpace tangents, with glTF's sign, off the main thread. */
public interface TangentGenerator {
  /** Starts to load the generator, which will be needed. */
  default void warmUp() {}

  /**
   * Splits each vertex whose corners need different tangents.
   *
   * @param streams positions, normals and texture coordinates, then all else that must stay in step
   */
  Task<Result> generate(
      Topology topology,
      @Nullable Elements indices,
      List<Elements> streams,
      Cancellation cancellation);

  /**
   * Four floats for each vertex.
   *
   * @param split null if no vertex was split, so that the geometry stays as it is
   */
  record Result(Elements tangents, @Nullable Split split) {}

  /** A new triangle list, and each of the streams with the new vertices added. */
  record Split(Elements triangles, List<Elements> streams) {}
}

package dev.vitrine.gltf.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gltf.accessor.AccessorFormat;
import dev.vitrine.gltf.mesh.MeshDecoder;
import dev.vitrine.gpu.Topology;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.PrimitiveBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the importer asks of the decoders, and does with their answers. The real ones run in
 * e2e-tests.
 */
class CompressionTest extends ImportTest {
  private static final float[] DECODED = {0, 0, 0, 5, 0, 0, 0, 5, 0};
  private static final Failure DAMAGED =
      new Failure(ProblemCode.DAMAGED_COMPRESSION, "it is damaged");

  private Entry fallbackView() {
    gltf.add("/buffers").set("uri", "fallback.bin").set("byteLength", 36);
    Entry view = gltf.add("/bufferViews").set("buffer", 1).set("byteLength", 36);
    primitive.attribute(
        "POSITION", gltf.data().emptyAccessor("VEC3", Component.FLOAT, 3).set("bufferView", view));
    return view;
  }

  @Test
  void dracoSuppliesItsAttributesAndAccessorsTheRest() {
    fallbackView();
    primitive
        .attribute("NORMAL", "VEC3", UP)
        .mode(PrimitiveBuilder.Mode.TRIANGLE_STRIP)
        .extension("KHR_draco_mesh_compression", "bufferView", gltf.data().view(new byte[] {4, 2}))
        .extension("KHR_draco_mesh_compression", "attributes/POSITION", 7);
    importer.draco =
        (data, attributes, cancellation) -> {
          assertThat(data.toArray()).containsExactly(4, 2);
          assertThat(attributes)
              .containsExactly(
                  new MeshDecoder.Attribute(
                      7, new AccessorFormat(ComponentType.FLOAT, 3, 1, false)));
          return Task.of(
              new MeshDecoder.Decoded(
                  List.of(Bytes.ofFloats(DECODED)), Elements.ofIndices(new int[] {2, 1, 0})));
        };
    Geometry geometry = geometry();
    assertThat(geometry.positions().toFloats()).containsExactly(DECODED);
    assertThat(geometry.indices().toInts()).containsExactly(2, 1, 0);
    assertThat(geometry.normals().toFloats()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
    assertThat(geometry.topology()).isEqualTo(Topology.TRIANGLES);
    assertThat(importer.requested).isEmpty();

    importer.draco = (data, attributes, cancellation) -> Task.failed(DAMAGED);
    assertRefused(
        ProblemCode.DAMAGED_COMPRESSION,
        "meshes[0].primitives[0].extensions.KHR_draco_mesh_compression",
        "it is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXT_meshopt_compression", "KHR_meshopt_compression"})
  void meshoptSuppliesABufferView(String name) {
    Entry view =
        fallbackView()
            .set(
                "extensions/" + name,
                Map.of(
                    "buffer",
                    0,
                    "byteOffset",
                    12,
                    "byteLength",
                    4,
                    "byteStride",
                    12,
                    "count",
                    3,
                    "mode",
                    "ATTRIBUTES"));
    importer.meshopt =
        (data, layout, cancellation) -> {
          assertThat(data.toArray()).isEqualTo(Bytes.ofFloats(new float[] {1}).toArray());
          assertThat(layout).isEqualTo(new MeshoptDecoder.Layout(3, 12, "ATTRIBUTES", "NONE"));
          return Task.of(Bytes.ofFloats(DECODED));
        };
    assertThat(geometry().positions().toFloats()).containsExactly(DECODED);
    assertThat(importer.requested).isEmpty();

    importer.meshopt = (data, layout, cancellation) -> Task.failed(DAMAGED);
    assertRefused(ProblemCode.DAMAGED_COMPRESSION, "bufferViews[1].extensions." + name);
    view.extension(name, "count", 1_000_000_000);
    assertRefused(ProblemCode.MODEL_TOO_LARGE, "unpacked data");
    view.extension(name, "filter", "QUATERNION");
    assertRefused(ProblemCode.INVALID_MODEL, "do not go together");
  }
}

package dev.vitrine.gltf.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Task;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.gpu.Topology;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.PrimitiveBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TangentsTest extends ImportTest {
  private final Elements generated = Elements.ofFloats(new float[12], 4);
  private final List<List<Elements>> calls = new ArrayList<>();

  @BeforeEach
  void giveNormalsAndUvs() {
    primitive
        .attribute("NORMAL", "VEC3", UP)
        .attribute("TEXCOORD_0", "VEC2", new double[6])
        .attribute("TEXCOORD_1", "VEC2", 0, 0, 1, 0, 0, 1);
    importer.tangents =
        (topology, indices, streams, cancellation) -> {
          calls.add(streams);
          return Task.of(new TangentGenerator.Result(generated, null));
        };
  }

  @Test
  void areMadeOnlyWhereAMaterialNeedsThem() {
    assertThat(geometry().tangents()).isNull();
    primitive.variant(
        gltf.variant("Brushed"),
        gltf.material("Brushed").khr("anisotropy", "anisotropyStrength", 0.5));
    assertThat(geometry().tangents()).isSameAs(generated);
    primitive.attribute("TANGENT", "VEC4", new double[12]);
    assertThat(geometry().tangents()).isNotSameAs(generated);
  }

  @Test
  void followTheNormalMapsCoordinates() {
    material.texture("normalTexture", texture()).set("normalTexture/texCoord", 1);
    load();
    assertThat(calls.get(0).get(2).toFloats()).containsExactly(0, 0, 1, 0, 0, 1);
  }

  @Test
  void splitVerticesKeepEveryStreamInStep() {
    material.texture("normalTexture", texture());
    primitive
        .mode(PrimitiveBuilder.Mode.TRIANGLE_FAN)
        .attribute("COLOR_0", "VEC3", TRIANGLE)
        .influences(0, new double[12], new double[12])
        .target(Map.of("POSITION", UP, "TEXCOORD_1", new double[] {1, 2, 3, 4, 5, 6}));
    importer.tangents =
        (topology, indices, streams, cancellation) ->
            Task.of(
                new TangentGenerator.Result(
                    generated,
                    new TangentGenerator.Split(
                        Elements.ofIndices(new int[3]),
                        streams.stream().map(stream -> stream.range(2, 1)).toList())));
    Geometry geometry = geometry();
    assertThat(geometry.topology()).isEqualTo(Topology.TRIANGLES);
    assertThat(geometry.colors().toFloats()).containsExactly(0, 2, 0);
    assertThat(geometry.texCoords().get(1).toFloats()).containsExactly(0, 1);
    assertThat(geometry.influences().get(0).weights().count()).isEqualTo(1);
    assertThat(geometry.morphTargets().get(0).positions().toFloats()).containsExactly(0, 0, 1);
    assertThat(geometry.morphTargets().get(0).texCoords().get(1).toFloats()).containsExactly(5, 6);
  }

  @Test
  void primitivesThatShareALargeStreamDoNotEachCopyIt() {
    material.texture("normalTexture", texture());
    Entry vectors =
        gltf.data().emptyAccessor("VEC3", Component.FLOAT, Limits.UNDRAWN_TANGENT_VERTICES / 8);
    Entry uvs =
        gltf.data().emptyAccessor("VEC2", Component.FLOAT, Limits.UNDRAWN_TANGENT_VERTICES / 8);
    for (int i = 0; i < 20; i++) {
      mesh.primitive()
          .attribute("POSITION", vectors)
          .attribute("NORMAL", vectors)
          .attribute("TEXCOORD_0", uvs)
          .indices(0, 1, 2)
          .material(material);
    }
    load();
    assertThat(calls).hasSize(1 + 8);
  }

  @Test
  void aFailureIsAWarning() {
    material.texture("normalTexture", texture());
    importer.tangents = new TestImporter().tangents;
    assertThat(geometry().tangents()).isNull();
    assertWarned(ProblemCode.TANGENTS_FAILED, "Export the model with tangents");
  }
}

package dev.vitrine.gltf.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Primitive;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.gpu.Topology;
import dev.vitrine.material.TestEffects;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    primitive.attribute("TANGENT", "VEC4", 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1);
    assertThat(geometry().tangents()).isNotSameAs(generated);
  }

  @Test
  void replaceThoseThatAreZero() {
    material.texture("normalTexture", texture());
    primitive.attribute("TANGENT", "VEC4", new double[12]);
    assertThat(geometry().tangents()).isSameAs(generated);
    assertWarned(ProblemCode.MODEL_REPAIRED, "TANGENT", "New tangents");
  }

  /** Makes the generator hand back the coordinates that it was asked to follow. */
  private void echoCoordinates() {
    importer.tangents =
        (topology, indices, streams, cancellation) -> {
          calls.add(streams);
          return Task.of(new TangentGenerator.Result(streams.get(2), null));
        };
  }

  private MaterialBuilder bumpy(int set) {
    return gltf.material("Bumpy")
        .texture("normalTexture", texture())
        .set("normalTexture/texCoord", set);
  }

  @Test
  void eachUseOfSharedAccessorsFollowsItsOwnSet() {
    echoCoordinates();
    primitive
        .material(bumpy(0))
        .variant(gltf.variant("Other set"), bumpy(1))
        .variant(gltf.variant("Same set"), bumpy(0));
    mesh.primitive()
        .set("attributes/POSITION", 0)
        .set("attributes/NORMAL", 1)
        .set("attributes/TEXCOORD_0", 2)
        .set("attributes/TEXCOORD_1", 3)
        .material(bumpy(1));
    List<Primitive> parts = load().meshes().get(0).primitives();
    List<Elements> sets = parts.get(0).geometry().texCoords();
    assertThat(parts.get(0).geometry().tangents()).isEqualTo(sets.get(0));
    assertThat(parts.get(1).geometry().tangents()).isEqualTo(sets.get(1));
    assertThat(parts.get(0).variantGeometries()).isEqualTo(Map.of(0, parts.get(1).geometry()));
    assertThat(calls).hasSize(2);
  }

  @Test
  void aVariantIsShownWithItsOwn() {
    echoCoordinates();
    primitive.material(bumpy(0)).variant(gltf.variant("Other set"), bumpy(1));
    Model model =
        Model.make(load(), TestEffects.builtIn(), new ManualScheduler(), new Cancellation())
            .result();
    model.showVariant(0);
    assertThat(model.mesh(0).shapes().get(0).geometry().tangents().toFloats())
        .containsExactly(0, 0, 1, 0, 0, 1);
    model.showVariant(Asset.NONE);
    assertThat(model.mesh(0).shapes().get(0).geometry().tangents().toFloats()).containsOnly(0);
    assertThat(model.shapes()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "clearcoat, clearcoatFactor, clearcoatNormalTexture",
    "anisotropy, anisotropyStrength, anisotropyTexture"
  })
  void anotherMapChoosesTheSetOnlyWithoutANormalMap(String extension, String factor, String map) {
    echoCoordinates();
    String place = "extensions/KHR_materials_" + extension + "/" + map;
    material.khr(extension, factor, 1).texture(place, texture()).set(place + "/texCoord", 1);
    assertThat(geometry().tangents().toFloats()).containsExactly(0, 0, 1, 0, 0, 1);
    material.texture("normalTexture", texture());
    assertThat(geometry().tangents().toFloats()).containsOnly(0);
  }

  @Test
  void eachMorphTargetHasItsOwn() {
    importer.tangents =
        (topology, indices, streams, cancellation) ->
            Task.of(
                new TangentGenerator.Result(
                    Elements.ofFloats(new float[] {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1}, 4), null));
    primitive
        .material(bumpy(1))
        // A quarter turn about z; a quarter turn about y; u and v swapped; a shift; the other set.
        .target(0, 0, 0, -1, 1, 0, -2, -2, 0)
        .target(
            Map.of(
                "POSITION",
                new double[] {0, 0, 0, -1, 0, -1, 0, 0, 0},
                "NORMAL",
                new double[] {1, 0, -1, 1, 0, -1, 1, 0, -1}))
        .target(Map.of("TEXCOORD_1", new double[] {0, 0, -1, 1, 1, -1}))
        .target(UP)
        .target(Map.of("TEXCOORD_0", new double[] {0, 0, -1, 1, 1, -1}));
    List<Geometry.MorphTarget> targets = geometry().morphTargets();
    float[][] displacements = {{-1, 1, 0}, {-1, 0, -1}, {-1, 1, 0}, {0, 0, 0}};
    for (int target = 0; target < displacements.length; target++) {
      for (int vertex = 0; vertex < 3; vertex++) {
        assertThat(targets.get(target).tangents().range(vertex, 1).toFloats())
            .containsExactly(displacements[target], within(1e-5f));
      }
    }
    assertThat(targets.get(4).tangents()).isNull();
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
        .attribute("COLOR_0", "VEC3", 0, 0, 0, 1, 0, 0, 0, 0.5, 0)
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
    assertThat(geometry.colors().toFloats()).containsExactly(0, 0.5f, 0);
    assertThat(geometry.texCoords().get(1).toFloats()).containsExactly(0, 1);
    assertThat(geometry.influences().get(0).weights().count()).isEqualTo(1);
    assertThat(geometry.morphTargets().get(0).positions().toFloats()).containsExactly(0, 0, 1);
    assertThat(geometry.morphTargets().get(0).texCoords().get(1).toFloats()).containsExactly(5, 6);
  }

  @Test
  void primitivesThatShareALargeStreamDoNotEachCopyIt() {
    material.texture("normalTexture", texture());
    Entry vectors =
        gltf.data()
            .sparse(
                gltf.data()
                    .emptyAccessor("VEC3", Component.FLOAT, Limits.UNDRAWN_TANGENT_VERTICES / 8),
                new int[] {0, 1, 2},
                UP);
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

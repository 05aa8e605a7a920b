package dev.vitrine.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Primitive;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.ShrinkingMode;

/**
 * However a valid file is damaged, the result is an asset that keeps its promises, or a clear
 * error.
 */
class MutationTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> ODD_VALUES =
      List.of(
          "null",
          "true",
          "-1",
          "0",
          "1",
          "2",
          "3",
          "5",
          "7",
          "0.5",
          "255",
          "5121",
          "5125",
          "2147483647",
          "1e30",
          "\"\"",
          "\"VEC2\"",
          "\"MAT3\"",
          "[]",
          "[0,0]",
          "[null]",
          "{}");

  private final byte[] glb = model().glb();
  private final byte[] text = model().embedded();

  private static GltfBuilder model() {
    GltfBuilder gltf = new GltfBuilder();
    TextureBuilder texture = gltf.texture(new byte[] {1}, "image/png").nearest();
    MaterialBuilder material =
        gltf.material("Paint")
            .colorTexture(texture)
            .transform(MaterialBuilder.COLOR_TEXTURE, "offset", 0.5, 0)
            .texture("normalTexture", texture)
            .khr("sheen", "sheenColorFactor", 1, 0, 0)
            .mask(0.5);
    MeshBuilder mesh = gltf.mesh().weights(0.5);
    mesh.primitive(Shapes.plane(1, 1))
        .without("TANGENT")
        .material(material)
        .variant(gltf.variant("Other"), gltf.material("Other"))
        .attribute(
            "COLOR_0",
            gltf.data()
                .sparse(
                    gltf.data().emptyAccessor("VEC3", Component.FLOAT, 4), new int[] {1}, 1, 1, 1))
        .influences(
            0, new double[16], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
        .target(new double[12]);
    NodeBuilder root =
        gltf.node("Root")
            .at(1, 2, 3)
            .rotate(30, 0, 1, 0)
            .camera(gltf.perspectiveCamera(1, 0.1))
            .light(gltf.light("spot", 2));
    NodeBuilder shown =
        root.child("Shown")
            .mesh(mesh)
            .skin(gltf.skin(root))
            .visible(true)
            .instances("TRANSLATION", 0, 0, 0, 1, 0, 0);
    double[] times = {0, 1};
    gltf.clip("Play")
        .channel(shown, "weights", times, 0, 1)
        .channel(root, "scale", times, 1, 1, 1, 2, 2, 2)
        .pointer("/materials/0/alphaCutoff", "SCALAR", times, 0, 1);
    return gltf;
  }

  @net.jqwik.api.Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
  void changedValues(@ForAll Random random) throws IOException {
    JsonNode root = JSON.readTree(text);
    List<Consumer<JsonNode>> places = new ArrayList<>();
    collectPlaces(root, places);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      places
          .get(random.nextInt(places.size()))
          .accept(JSON.readTree(ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))));
    }
    assertAssetOrClearError(JSON.writeValueAsBytes(root));
  }

  @net.jqwik.api.Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void changedBytes(@ForAll boolean binary, @ForAll Random random) {
    byte[] whole = binary ? glb : text;
    byte[] file =
        Arrays.copyOf(
            whole, random.nextInt(8) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
    int reach = Math.min(file.length, new int[] {24, 800, file.length}[random.nextInt(3)]);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(reach);
      file[reach == 24 ? at : file.length - 1 - at] =
          (byte) (random.nextBoolean() ? 0xff : random.nextInt());
    }
    assertAssetOrClearError(file);
  }

  private static void collectPlaces(JsonNode json, List<Consumer<JsonNode>> places) {
    if (json instanceof ObjectNode object) {
      object.fieldNames().forEachRemaining(name -> places.add(value -> object.set(name, value)));
    } else if (json instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        int index = i;
        places.add(value -> array.set(index, value));
      }
    }
    json.forEach(child -> collectPlaces(child, places));
  }

  private static void assertAssetOrClearError(byte[] file) {
    Asset asset;
    try {
      asset = TestImporter.read(file);
    } catch (Failure failure) {
      if (failure.problem().code() == ProblemCode.INTERNAL) {
        throw failure;
      }
      assertThat(failure.getMessage()).doesNotContain("Exception", "undefined");
      return;
    }
    assertThat(asset.defaultScene()).isBetween(0, asset.scenes().size() - 1);
    for (Mesh mesh : asset.meshes()) {
      for (Primitive primitive : mesh.primitives()) {
        assertThat(primitive.material()).isBetween(0, asset.materials().size() - 1);
        assertDrawable(primitive.geometry());
      }
    }
    asset
        .clips()
        .forEach(
            clip ->
                clip.channels()
                    .forEach(channel -> assertThat(channel.times()).isNotEmpty().isSorted()));
  }

  private static void assertDrawable(Geometry geometry) {
    for (float coordinate : geometry.positions().toFloats()) {
      assertThat(coordinate).isFinite();
    }
    for (int index : geometry.indices() == null ? new int[0] : geometry.indices().toInts()) {
      assertThat(index).isBetween(0, geometry.vertexCount() - 1);
    }
    geometry
        .texCoords()
        .forEach(set -> assertThat(set.toFloats()).hasSize(geometry.vertexCount() * 2));
  }
}

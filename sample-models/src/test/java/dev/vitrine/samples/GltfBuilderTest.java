package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GltfBuilderTest {
  private final GltfBuilder gltf = new GltfBuilder();

  @Test
  void aGlbIsTwoAlignedChunks() throws IOException {
    gltf.data().view(new byte[] {1, 2, 3, 4, 5});
    ByteBuffer glb = ByteBuffer.wrap(gltf.glb()).order(ByteOrder.LITTLE_ENDIAN);
    int jsonLength = glb.getInt(12);
    assertThat(new String(glb.array(), 0, 4, StandardCharsets.US_ASCII)).isEqualTo("glTF");
    assertThat(glb.getInt(8)).isEqualTo(glb.capacity());
    assertThat(jsonLength % 4).isZero();
    assertThat(Part.JSON.readTree(glb.array(), 20, jsonLength).at("/buffers/0/byteLength").asInt())
        .isEqualTo(8);
    assertThat(glb.array()).endsWith(8, 0, 0, 0, 'B', 'I', 'N', 0, 1, 2, 3, 4, 5, 0, 0, 0);
  }

  @Test
  void separateFilesAreTheOnesThatTheJsonNames() throws IOException {
    gltf.node("Card")
        .mesh(
            Shapes.plane(1, 1),
            gltf.material("Red").colorTexture(gltf.texture(Picture.solid(Rgba.RED))));
    Map<String, byte[]> files = gltf.files("card");
    assertThat(files).containsOnlyKeys("card.gltf", "card.bin", "card0.png");
    assertThat(Part.JSON.readTree(files.get("card.gltf")).findValuesAsText("uri"))
        .containsOnly("card.bin", "card0.png");
  }

  @Test
  void theSceneHoldsTheNodesWithoutParent() throws IOException {
    gltf.node("First").child("Child");
    gltf.node("Second");
    assertThat(json().at("/scenes/0/nodes")).hasToString("[0,2]");
  }

  @Test
  void extensionsAreListedOnceWhereverTheyAre() throws IOException {
    gltf.material("A").unlit().transform("normalTexture", "rotation", 1);
    gltf.material("B").unlit();
    assertThat(json().get("extensionsUsed"))
        .hasToString("[\"KHR_materials_unlit\",\"KHR_texture_transform\"]");
  }

  @Test
  void smallAttributesArePaddedAndNormalized() throws IOException {
    gltf.mesh()
        .primitive()
        .attribute("COLOR_0", "VEC3", Component.NORMALIZED_UNSIGNED_BYTE, 1, 0, 0.2, 0, 1, 0);
    assertThat(gltf.files("a").get("a.bin")).containsExactly(255, 0, 51, 0, 0, 255, 0, 0);
    assertThat(json().at("/bufferViews/0/byteStride").asInt()).isEqualTo(4);
  }

  @Test
  void aSkinIsBoundInTheWorldPoseOfItsJoints() {
    gltf.skin(gltf.node("Hip").at(0, 2, 0).child("Knee").at(0, 3, 0));
    ByteBuffer matrix =
        ByteBuffer.wrap(gltf.files("a").get("a.bin")).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(matrix.getFloat(13 * 4)).isEqualTo(-5);
  }

  @Test
  void anEditHasTheLastWordInEveryOutput() throws IOException {
    gltf.node("Only");
    gltf.edit(root -> root.remove("scene")).glb();
    assertThat(json().has("scene")).isFalse();
    assertThat(json().get("scenes")).hasSize(1);
  }

  private JsonNode json() throws IOException {
    return Part.JSON.readTree(gltf.embedded());
  }
}

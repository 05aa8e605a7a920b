package dev.vitrine.e2e;

import static dev.vitrine.e2e.CompressedModels.expectQuadrants;
import static dev.vitrine.e2e.CompressedModels.quadrants;
import static dev.vitrine.e2e.CompressedModels.textured;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest extends StageTest {
  private static final int EXACT = 3;
  private static final int LOSSY = 12;

  @Test
  void draco() {
    expectQuadrants(stage.show(CompressedModels.draco()), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXT_meshopt_compression", "KHR_meshopt_compression"})
  void meshopt(String extension) {
    expectQuadrants(stage.show(CompressedModels.meshopt(extension)), EXACT);
  }

  @Test
  void quantization() {
    MeshBuilder mesh = gltf.require("KHR_mesh_quantization").mesh();
    mesh.primitive(Shapes.plane(2, 2))
        .material(CompressedModels.paint(gltf))
        .attribute("POSITION", "VEC3", Component.SHORT, Shapes.plane(2000, 2000).positions())
        .attribute(
            "TEXCOORD_0", "VEC2", Component.NORMALIZED_UNSIGNED_BYTE, Shapes.plane(2, 2).uvs());
    gltf.node("Square").mesh(mesh).scale(0.001);
    expectQuadrants(stage.show(gltf), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"false, 32", "true, 32", "true, 30"})
  void basisUniversal(boolean uastc, int side) {
    expectQuadrants(
        stage.show(textured("KHR_texture_basisu", CompressedModels.ktx2(quadrants(side), uastc))),
        LOSSY);
  }

  @Test
  void etc1sKeepsItsAlpha() {
    Picture halfClear = new Picture(32, 32, (u, v) -> Rgba.RED.withAlpha(u < 0.5 ? 1 : 0));
    stage
        .show(textured("KHR_texture_basisu", CompressedModels.ktx2(halfClear, false)))
        .expect(0.2, 0.5, Rgba.RED, LOSSY)
        .expect(0.8, 0.5, Rgba.CLEAR, LOSSY);
  }

  @Test
  void avif() {
    expectQuadrants(
        stage.show(textured("EXT_texture_avif", CompressedModels.avif(quadrants(32)))), EXACT);
  }

  @Test
  void webp() {
    expectQuadrants(
        stage.show(textured("EXT_texture_webp", CompressedModels.webpQuadrants())), EXACT);
  }

  /**
   * A mirror whose normal map leans 45 degrees to +u and +v shows the quarter of the sky that its
   * tangent and bitangent point to. Its texture is mirrored about shared vertices, which must
   * split.
   */
  @Test
  void generatedTangentsFollowMirroredCoordinates() {
    MaterialBuilder mirror =
        gltf.material("Mirror")
            .roughness(0)
            .texture("normalTexture", gltf.texture(Picture.solid(Rgba.of(0.7, 0.7, 0.9))));
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .material(mirror)
        .mode(PrimitiveBuilder.Mode.TRIANGLE_STRIP)
        .positions(-1, 1, 0, -1, -1, 0, 0, 1, 0, 0, -1, 0, 1, 1, 0, 1, -1, 0)
        .attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
        .attribute("TEXCOORD_0", "VEC2", 0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1);
    gltf.node("Mirror").mesh(mesh);
    // Red above towards +X, which is the middle of the picture; green above towards -X; blue below.
    stage.environment(
        (u, v) -> v > 0.5 ? Rgba.BLUE : Math.abs(u - 0.5) < 0.25 ? Rgba.RED : Rgba.GREEN);
    stage
        .show(gltf)
        .expect(0.1, 0.5, Rgba.RED, 30)
        .expect(0.45, 0.5, Rgba.RED, 30)
        .expect(0.55, 0.5, Rgba.GREEN, 30);
    assertThat(stage.viewer().warnings()).isEmpty();
    assertThat(stage.site().requests()).contains("/decoders/mikktspace/mikktspace.wasm");
  }
}

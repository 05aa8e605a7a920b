package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends CardTest {
  @ParameterizedTest
  @ValueSource(strings = {"separate", "embedded", "glb", "meshopt", "draco"})
  void theExportIsValidAndLooksTheSame(String packing, @TempDir Path folder)
      throws IOException, InterruptedException {
    card(unlit(Rgba.WHITE).colorTexture(texels(Rgba.RED, Rgba.GREEN, Rgba.BLUE)));
    Snapshot original =
        switch (packing) {
          case "separate" -> {
            stage.site().serve("/parts/", gltf.files("model"));
            yield stage.showUrl(stage.site().url("/parts/model.gltf"));
          }
          case "embedded" -> stage.show(gltf.embedded());
          case "meshopt" ->
              stage.show(CompressedModels.meshopt("EXT_meshopt_compression").embedded());
          case "draco" -> stage.show(CompressedModels.draco().embedded());
          default -> stage.show(gltf);
        };

    byte[] exported = stage.viewer().bytes("await viewer.exportScene()");

    assertThat(
            KhronosValidator.complaints(
                List.of(Files.write(folder.resolve("export.glb"), exported))))
        .isEmpty();
    assertThat(stage.show(exported).difference(original)).isZero();
    assertThat(stage.viewer().warnings()).isEmpty();
  }

  @Test
  void theExportHasWhatWasSetOnTheMaterials(@TempDir Path folder)
      throws IOException, InterruptedException {
    column(0, 3).mesh(card, unlit(Rgba.RED).colorTexture(texels(Rgba.WHITE)));
    column(1, 3).mesh(card, dielectric(Rgba.BLACK, 0).khr("clearcoat", "clearcoatFactor", 1));
    MeshBuilder bare = gltf.mesh();
    bare.primitive(card);
    column(2, 3).mesh(bare);
    stage.show(gltf);
    stage
        .viewer()
        .eval(
            """
            viewer.setMaterialColor(0, [0.5, 1, 1]),
            await viewer.setMaterialTexture(0, arg),
            viewer.setMaterialValue(1, 'Clearcoat', 0),
            viewer.setMaterialValue(1, 'Specular', 0),
            viewer.setMaterialValue(1, 'SheenColor', [1, 1, 1]),
            viewer.setMaterialValue(1, 'Emissive', [0, 0, 0.25]),
            viewer.setMaterialValue(1, 'EmissiveStrength', 2),
            viewer.setMaterialValue(2, 'Roughness', 0),
            viewer.setMaterialColor(2, 'lime')""",
            stage.site().serve("/yellow.png", Picture.solid(Rgba.of(1, 1, 0)).png()));

    byte[] exported = stage.viewer().bytes("await viewer.exportScene()");

    assertThat(
            KhronosValidator.complaints(
                List.of(Files.write(folder.resolve("export.glb"), exported))))
        .isEmpty();
    expectColumns(stage.show(exported), Rgba.of(0.5, 1, 0), Rgba.of(0, 0, 0.5), Rgba.GREEN);
  }
}

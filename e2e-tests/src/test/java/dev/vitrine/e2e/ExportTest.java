package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}

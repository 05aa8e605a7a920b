package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What only a browser shows of the converters: the part as it ships, its image codecs, and the
 * attributes.
 */
class MeshFormatsTest extends StageTest {
  /** Red, and a metre wide and high if it is read in millimetres with Z up. */
  private static final String PLY =
      "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\n"
          + "property uchar green\nproperty uchar blue\nend_header\n0 0 0 255 0 0\n500 0 0 255 0 0\n-500 0 -500 255 0 0\n0 0 500 255 0 0\n";

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void anObjFileHasItsMapsBakedAndExportsAsValidGltf(@TempDir Path folder)
      throws IOException, InterruptedException {
    String obj =
        "mtllib a.mtl\nv -1.0123457 -1.1 0\nv 1.2345678 -1.1 0\nv 1.2345678 1.7e0 0\nv -1.0123457 1.7 0\n"
            + "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nusemtl Leaf\nf 1/1 2/2 3/3 4/4\n";
    stage
        .site()
        .serve(
            "/leaf/",
            Map.of(
                "a.obj", bytes(obj),
                "a.mtl", bytes("newmtl Leaf\nKd 0 0 0\nKe 0 1 0\nmap_d -clamp on mask.png\nPm 1\n"),
                "mask.png", Picture.of(2, 1, Rgba.WHITE, Rgba.BLACK).png()));
    stage
        .showUrl(stage.site().url("/leaf/a.obj"))
        .expect(0.25, 0.5, Rgba.GREEN)
        .expect(0.85, 0.5, Rgba.CLEAR);
    Path glb =
        Files.write(folder.resolve("a.glb"), stage.viewer().bytes("await viewer.exportScene()"));
    assertThat(KhronosValidator.complaints(List.of(glb))).isEmpty();
  }

  @Test
  void aCloudTakesAUnitAnUpAxisAndAPointSize() {
    stage.set("model-unit", "mm").set("up-axis", "z").set("point-size", "10");
    Snapshot large = stage.show(bytes(PLY)).expect(0.5, 0.25, Rgba.RED).expect(0.53, 0.5, Rgba.RED);
    assertThat(stage.viewer().number("viewer.getDimensions().y")).isCloseTo(1, within(1e-4));
    byte[] exported = stage.viewer().bytes("await viewer.exportScene()");

    stage.set("point-size", "2").set("up-axis", "-z").redraw().expect(0.53, 0.5, Rgba.CLEAR);
    assertThat(stage.viewer().eval("viewer.getStatistics().upAxis")).isEqualTo("-z");
    assertThat(stage.set("point-size", "10").show(exported).difference(large))
        .as("glTF takes no other axis")
        .isZero();
  }
}

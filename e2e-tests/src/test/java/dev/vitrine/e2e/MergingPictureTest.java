package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.util.function.Supplier;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;

/**
 * Parts that share a material are merged. With a copy of it each they are not, and look the same.
 */
class MergingPictureTest extends StageTest {
  private static final int PARTS = 16;
  private static final String TURN_AND_SELECT =
      "(viewer.pause(), viewer.currentTime = 5, viewer.selectedNode = 'Part 12')";

  /**
   * Every other part is mirrored, and all are turned, stretched and a long way from the origin. A
   * clip turns the upper half, which is squashed.
   */
  private static GltfBuilder parts(boolean shareMaterial) {
    GltfBuilder gltf = new GltfBuilder();
    TextureBuilder colors = gltf.texture(Picture.of(2, 1, Rgba.RED, Rgba.GREEN));
    TextureBuilder bumps =
        gltf.texture(Picture.normalMap(16, (u, v) -> 0.1 * Math.sin(6 * u + 9 * v)));
    Supplier<MaterialBuilder> paint =
        () -> gltf.material("Paint").colorTexture(colors).texture("normalTexture", bumps);
    MaterialBuilder shared = paint.get();
    NodeBuilder lower = gltf.node("Lower").at(1e7, 0, 0);
    NodeBuilder upper = gltf.node("Upper").at(1e7, 0, 0).scale(1, 1, 0.5);
    gltf.clip("Turn").rotation(upper, 10, 2, t -> new Quaterniond().rotationXYZ(0, t, 0.3 * t));
    for (int i = 0; i < PARTS; i++) {
      (i < PARTS / 2 ? lower : upper)
          .child("Part " + i)
          .at(0.45 * (i % 4), 0.45 * Math.floorDiv(i, 4), 0)
          .rotate(25 * i, 1, 1, 0)
          .scale(i % 2 == 0 ? 1 : -1, 0.4, 1.5)
          .mesh(Shapes.sphere(0.18, 8), shareMaterial ? shared : paint.get());
    }
    return gltf;
  }

  @Test
  void mergedPartsLookAsTheyDoApartAndFollowAChange() {
    stage.environment((u, v) -> Rgba.grey(u * v * 3)).set("camera-target", "auto auto auto");
    Snapshot apart = stage.show(parts(false));
    assertThat(stage.viewer().number("viewer.getStatistics().drawCalls")).isEqualTo(PARTS);
    assertThat(apart.covered().width).isGreaterThan(apart.width() / 2);
    stage.viewer().eval("viewer.setNodeHidden(5, true)");
    Snapshot apartWithoutOne = stage.redraw();
    stage.viewer().eval(TURN_AND_SELECT);
    Snapshot apartTurned = stage.redraw();

    stage.show(parts(true));
    stage.viewer().until("viewer.getStatistics().drawCalls === 2");
    assertThat(stage.redraw().difference(apart)).isLessThan(0.1);
    stage.viewer().eval("viewer.setNodeHidden(5, true)");
    assertThat(stage.redraw().difference(apartWithoutOne)).isLessThan(0.1);
    assertThat(apart.difference(apartWithoutOne)).isGreaterThan(0.5);

    // Each half is then two pieces, and the hidden part cuts one of the lower half's.
    stage.viewer().eval("viewer.play()");
    stage.viewer().until("viewer.getStatistics().drawCalls === 5");
    stage.viewer().eval(TURN_AND_SELECT);
    assertThat(stage.redraw().difference(apartTurned)).isLessThan(0.1);
    assertThat(apartTurned.difference(apartWithoutOne)).isGreaterThan(0.5);
  }
}

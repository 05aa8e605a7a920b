package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.viewer.attribute.Attributes;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A turning model in a viewer of 64 pixels, on a GPU whose pace depends on the frame's width. */
class ResolutionTest {
  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;

  @BeforeEach
  void turnACube() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube").mesh(Shapes.cube(1), gltf.material("Plain"));
    host.open(gltf);
    Attributes.apply(viewer, "auto-rotate-delay", "0");
    Attributes.apply(viewer, "auto-rotate", "");
  }

  private int widthAfter(int frames, DoubleUnaryOperator millisecondsForWidth) {
    for (int frame = 0; frame < frames; frame++) {
      host.frameMilliseconds = millisecondsForWidth.applyAsDouble(host.shownWidth);
      host.run(1);
    }
    return host.shownWidth;
  }

  @Test
  void slowFramesFallToTheFloorAndRestIsWhole() {
    assertThat(widthAfter(40, width -> 100)).isEqualTo(32);
    Attributes.apply(viewer, "auto-rotate", null);
    assertThat(widthAfter(5, width -> 100)).isEqualTo(64);
    assertThat(host.run(2)).as("wants frames").isFalse();
  }

  @Test
  void itFallsNoFurtherThanThePaceNeedsAndRisesAgain() {
    // 60 ms at full size: 36 ms are reached at a width of 49.6, and 18 at 35.
    assertThat(widthAfter(200, width -> 60 * width * width / (64 * 64))).isBetween(35, 49);
    assertThat(widthAfter(200, width -> 16)).isEqualTo(64);
  }

  @Test
  void aFloorOfOneKeepsItWhole() {
    Attributes.apply(viewer, "min-render-scale", "1");
    assertThat(widthAfter(40, width -> 100)).isEqualTo(64);
    Attributes.apply(viewer, "min-render-scale", "0.25");
    assertThat(widthAfter(80, width -> 100)).isEqualTo(16);
  }

  @Test
  void neitherOneStallNorThirtyFramesASecondLowerIt() {
    widthAfter(10, width -> 16);
    widthAfter(1, width -> 5000);
    assertThat(widthAfter(3, width -> 16)).isEqualTo(64);
    assertThat(widthAfter(100, width -> 1000.0 / 30)).isEqualTo(64);
  }

  @Test
  void settlingAndSavingGetTheWholePictureThoughItTurns() {
    widthAfter(40, width -> 100);
    viewer.drawNow();
    assertThat(host.shownWidth).isEqualTo(64);
    assertThat(widthAfter(2, width -> 100)).isEqualTo(32);
    Task<Task.Done> settled = viewer.whenSettled();
    assertThat(widthAfter(1, width -> 100)).isEqualTo(64);
    assertThat(settled.isEnded()).isTrue();
  }
}

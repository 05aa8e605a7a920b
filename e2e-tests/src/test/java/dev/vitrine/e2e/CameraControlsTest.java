package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.MouseButton;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Gestures;
import dev.vitrine.e2e.harness.Gestures.Stroke;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A red marker stands in front of a blue card, so that an orbit shifts it and a pan shifts both.
 */
class CameraControlsTest extends BrowserTest {
  private static final Stroke RIGHT = new Stroke(56, 64, 64, 64);
  private static final Stroke DOWN = new Stroke(64, 56, 64, 64);

  /** What a gesture did, in pixels of the picture. */
  private record Change(double markerX, double markerY, double cardX, double growth) {}

  private ViewerPage viewer;

  private void open(Visit visit) {
    var gltf = new GltfBuilder();
    gltf.node("Card").mesh(Shapes.plane(2, 2), gltf.material("Blue").unlit().color(Rgba.BLUE));
    gltf.node("Marker")
        .at(0, 0, 1)
        .mesh(Shapes.sphere(0.15, 16), gltf.material("Red").unlit().color(Rgba.RED));
    viewer =
        visit
            .attribute("camera-controls", "")
            .attribute("touch-action", "none")
            .attribute("max-camera-orbit", "auto auto 20m")
            .open(gltf);
  }

  private Change after(Consumer<Gestures> gesture) {
    viewer.eval(
        "viewer.cameraOrbit = '1deg 90deg 7m', viewer.cameraTarget = '1m 0m 0m', viewer.fieldOfView = '29deg'");
    viewer.eval(
        "viewer.cameraOrbit = '0deg 90deg 8m', viewer.cameraTarget = '0m 0m 0m', viewer.fieldOfView = '30deg'");
    viewer.frames(1).eval("viewer.jumpCameraToGoal()");
    Rectangle before = viewer.snapshot().covered();
    gesture.accept(viewer.input());
    Snapshot picture = viewer.snapshot();
    Rectangle card = picture.covered();
    List<Rgba> pixels = picture.pixels().toList();
    int[] marker =
        IntStream.range(0, pixels.size())
            .filter(i -> pixels.get(i).alpha() > 0.5 && pixels.get(i).red() > 0.5)
            .toArray();
    return new Change(
        Arrays.stream(marker).mapToDouble(i -> i % picture.width() + 0.5).average().orElseThrow()
            - before.getCenterX(),
        Arrays.stream(marker).mapToDouble(i -> i / picture.width() + 0.5).average().orElseThrow()
            - before.getCenterY(),
        card.getCenterX() - before.getCenterX(),
        card.getHeight() / before.getHeight());
  }

  private static void expectOrbitRight(Change change) {
    assertThat(change.markerX - change.cardX).as("%s", change).isGreaterThan(3);
    assertThat(change.markerY).isCloseTo(0, within(1.0));
  }

  private static void expectPanRight(Change change) {
    assertThat(change.cardX)
        .as("%s", change)
        .isGreaterThan(3)
        .isCloseTo(change.markerX, within(2.5));
    assertThat(change.growth).isCloseTo(1, within(0.04));
  }

  @ParameterizedTest
  @EnumSource
  void theMouseAndTheKeysOrbitPanAndZoom(Build build) {
    open(visit().build(build));
    expectOrbitRight(after(input -> input.drag(RIGHT)));
    assertThat(viewer.events("camera-change"))
        .extracting(event -> (Object) ((Map<?, ?>) event.detail()).get("source"))
        .contains("user-interaction");
    assertThat(after(input -> input.drag(DOWN)).markerY).isGreaterThan(3);
    expectPanRight(after(input -> input.drag(MouseButton.RIGHT, RIGHT)));
    assertThat(after(input -> input.wheel(-200)).growth).isGreaterThan(1.04);
    assertThat(after(input -> input.wheel(200)).growth).isLessThan(0.96);

    expectOrbitRight(after(input -> input.press("ArrowRight")));
    assertThat(after(input -> input.press("ArrowDown")).markerY).isGreaterThan(3);
    assertThat(after(input -> input.press("PageDown", "PageDown")).growth).isGreaterThan(1.02);
    assertThat(after(input -> input.press("PageUp", "PageUp")).growth).isLessThan(0.98);
  }

  @ParameterizedTest
  @EnumSource
  void fingersOrbitPanAndPinch(Build build) {
    open(visit().build(build).touch());
    expectOrbitRight(after(input -> input.touch(RIGHT)));
    expectPanRight(
        after(input -> input.touch(new Stroke(56, 30, 64, 30), new Stroke(56, 98, 64, 98))));
    assertThat(
            after(input -> input.touch(new Stroke(44, 64, 34, 64), new Stroke(84, 64, 94, 64)))
                .growth)
        .isGreaterThan(1.04);
  }

  @Test
  void eachKindOfControlCanBeTurnedOff() {
    open(visit().attribute("disable-zoom", "").attribute("disable-pan", ""));
    assertThat(after(input -> input.wheel(-200)).growth).isEqualTo(1);
    after(input -> input.drag(MouseButton.RIGHT, RIGHT));
    assertThat(viewer.number("viewer.getCameraTarget().x")).isCloseTo(0, within(1e-6));
    viewer.set("camera-controls", null);
    assertThat(after(input -> input.drag(RIGHT)).markerX).isCloseTo(0, within(0.5));
  }
}

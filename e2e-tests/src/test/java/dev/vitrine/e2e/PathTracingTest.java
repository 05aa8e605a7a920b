package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The traced picture over the life of a viewer. */
class PathTracingTest extends BrowserTest {
  private static final int SAMPLES = 12;

  /** A red ball in a white corner, which real time neither shades nor tints. */
  private static GltfBuilder corner() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Wall").mesh(Shapes.plane(1.6, 1.6), gltf.material("White").metallic(0));
    gltf.node("Ball")
        .mesh(Shapes.sphere(0.5, 16), gltf.material("Red").color(1, 0, 0).metallic(0))
        .at(0, 0, 0.5);
    return gltf;
  }

  private Visit tracing() {
    return visit()
        .size(48, 48)
        .onLlvmpipe()
        .attribute("interaction-prompt", "none")
        .attribute("path-tracing-samples", String.valueOf(SAMPLES));
  }

  @Test
  void theSameViewIsTheSamePictureAfterAMoveAnotherViewerAndALostContext() {
    ViewerPage viewer = tracing().attributes(Stage.camera("20deg 80deg")).probeGl().open(corner());
    Snapshot realTime = viewer.snapshot();
    Snapshot traced = viewer.set("path-tracing", "").snapshot();
    assertThat(traced.difference(realTime)).isGreaterThan(3);

    Object afterTurn =
        viewer.eval(
            """
            await (async () => {
              viewer.environmentRotation = '90deg';
              await harness.frames(1);
              return viewer.pathTracedSamples;
            })()""");
    assertThat(afterTurn).isEqualTo(0);
    assertThat(viewer.snapshot().difference(traced)).isPositive();
    viewer.eval("void viewer.removeAttribute('environment-rotation')");
    assertThat(viewer.snapshot().difference(traced)).isZero();

    viewer.eval("void await viewer.toBlob({ width: 20 })");
    assertThat(viewer.number("viewer.pathTracedSamples")).isEqualTo(SAMPLES);

    viewer.gl().reset();
    viewer.gl().loseContexts();
    viewer.page().waitForCondition(() -> viewer.gl().draws() > 0);
    assertThat(viewer.snapshot().difference(traced)).isZero();

    Object same =
        viewer.eval(
            """
            await (async () => {
              const twin = viewer.cloneNode();
              twin.style.cssText = 'position: fixed; inset: 0';
              document.body.append(twin);
              await new Promise((resolve) => twin.addEventListener('load', resolve));
              await twin.whenSettled();
              return [twin.pathTracedSamples, twin.toDataURL() === viewer.toDataURL()];
            })()""");
    assertThat(same).isEqualTo(List.of(SAMPLES, true));
    assertThat(viewer.events("error", "warning")).isEmpty();
  }
}

package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How a page presents a model: its poster, scripted gestures, and what is said of it. */
class PresentationTest extends BrowserTest {
  private final GltfBuilder gltf = new GltfBuilder();

  PresentationTest() {
    gltf.node("Card").mesh(Shapes.plane(1, 2), gltf.material("Paint").unlit());
  }

  @Test
  void thePosterComesBackAndAStillCanBeCroppedToTheModel() {
    ViewerPage viewer = visit().open(gltf).until("viewer.modelIsVisible");
    viewer.eval(
        "window.seen = [], viewer.addEventListener('model-visibility', ({ detail }) => seen.push(detail.visible))");
    assertThat(
            viewer.eval(
                "viewer.showPoster(), viewer.dismissPoster(), await harness.frames(1), seen"))
        .isEqualTo(List.of(false, true));

    Snapshot still = Snapshot.decode(viewer.bytes("await viewer.toBlob({ idealAspect: true })"));
    assertThat(still.height()).isEqualTo(128);
    assertThat(still.width() / 128.0)
        .isLessThan(1)
        .isCloseTo(viewer.number("viewer.getIdealAspect()"), within(0.01));
    assertThat(site.requests())
        .doesNotContain("/model-viewer.js", "/rooms.js", "/gestures.js", "/schema.js");
  }

  @Test
  void aScriptedFingerTurnsTheModelAndAScreenReaderHearsOfIt() {
    ViewerPage viewer =
        visit()
            .attribute("camera-controls", "")
            .attribute("a11y", "{\"right\": \"Von rechts\", \"interaction-prompt\": \"Drehen.\"}")
            .open(gltf);
    viewer.input().press("Tab");
    Object source =
        viewer.eval(
            """
            await new Promise((resolve) => {
              viewer.addEventListener('interact-stopped', ({ detail }) => resolve(detail.source));
              const path = (from, to) => ({ initialValue: from, keyframes: [{ frames: 1, value: to }] });
              viewer.interact(50, { x: path(0.5, 0.25), y: path(0.5, 0.5) });
            })""");
    assertThat(source).isEqualTo("automatic");
    assertThat(viewer.settle().number("viewer.getCameraOrbit().theta"))
        .isCloseTo(Math.PI / 2, within(0.01));
    assertThat(
            viewer.eval(
                "harness.events.findLast(({ type }) => type === 'camera-change').detail.source"))
        .isEqualTo("automatic");
    assertThat(viewer.eval("viewer.shadowRoot.querySelector('[role=status]').textContent"))
        .isEqualTo("Von rechts");
    assertThat((String) viewer.eval("viewer.shadowRoot.activeElement.ariaLabel"))
        .endsWith("Drehen.");
  }

  @Test
  void theSchemaFollowsTheAttributes() {
    ViewerPage viewer =
        visit().attribute("generate-schema", "").attribute("alt", "Card").open(gltf);
    String script = "document.querySelector('script[type=\"application/ld+json\"]')";
    viewer.until("!!" + script);
    assertThat(viewer.eval("JSON.parse(" + script + ".text).name")).isEqualTo("Card");
    assertThat(viewer.eval("JSON.parse(" + script + ".text).encoding[0].contentUrl"))
        .isEqualTo(site.url("/model.glb"));
    viewer.set("generate-schema", null).until("!" + script);
  }
}

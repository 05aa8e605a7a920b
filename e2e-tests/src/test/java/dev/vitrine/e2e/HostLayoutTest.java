package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Gestures;
import dev.vitrine.e2e.harness.ViewerPage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The picture, hotspots and picks, however the page lays a viewer out. */
class HostLayoutTest extends SquareTest {
  private static final String PAGE =
      """
      <div id="around" style="width: 100px; margin: 60px 90px">
        <vitrine-viewer src="%s" camera-controls camera-orbit="0deg 90deg auto" style="width: 100px; height: 80px">
          <i slot="hotspot-a" data-position="0.3 0.2 0" style="display: block; width: 2px; height: 2px"></i>
        </vitrine-viewer>
      </div>
      """;

  /** How far a pick under the hotspot lands from the hotspot's place on the model. */
  private static final String MISS =
      """
      (() => {
        const { x, y, width, height } = viewer.querySelector('i').getBoundingClientRect();
        const { position } = viewer.pick(x + width / 2, y + height / 2);
        return Math.hypot(position.x - 0.3, position.y - 0.2);
      })()
      """;

  private ViewerPage open() {
    String model = site.serve("/square.glb", square(ORANGE).glb());
    return visit().size(400, 400).openHtml(PAGE.formatted(model)).awaitLoad().settle();
  }

  private static void restyle(ViewerPage viewer, String css) {
    viewer.eval("void (document.getElementById('around').style.cssText += arg)", css);
  }

  @Test
  @EveryBrowser
  void aPickUnderAHotspotFindsItsPlace() {
    ViewerPage viewer = open();
    viewer.eval(
        "void (viewer.style.border = 'solid', viewer.style.borderWidth = '3px 9px 17px 30px')");
    for (String css :
        List.of(
            "direction: rtl",
            "writing-mode: vertical-rl",
            "transform: rotate(70deg) scale(-1.5, 0.8)",
            "transform: perspective(120px) rotateY(35deg) rotateX(20deg)",
            "transform: none; zoom: 1.5")) {
      restyle(viewer, css);
      assertThat(viewer.settle().number(MISS)).as(css).isLessThan(0.02);
    }
  }

  @Test
  void anEnlargedViewerStaysSharpAndFollowsADragInItsOwnPixels() {
    ViewerPage viewer = open();
    String canvasWidth = "viewer.shadowRoot.querySelector('canvas').width";
    restyle(viewer, "zoom: 2");
    viewer.until(canvasWidth + " === 200");
    restyle(viewer, "zoom: 1; transform-origin: 0 0; transition: scale 10ms; scale: 3");
    viewer.until(canvasWidth + " === 300");

    // 60 pixels of the window are a quarter of the viewer's height, and so of a turn.
    viewer.drag(new Gestures.Stroke(150, 150, 210, 150)).settle();
    assertThat(viewer.number("viewer.getCameraOrbit().theta"))
        .isCloseTo(-Math.PI / 2, within(0.05));
  }

  @Test
  void aViewerThatIsMovedIntoAFrameKeepsItsStyles() {
    ViewerPage viewer = open();
    viewer.eval(
        "void document.body.appendChild(document.createElement('iframe')).contentDocument.body.append(window.moved = viewer)");
    viewer.until("moved.shadowRoot.querySelector('canvas').getBoundingClientRect().height === 80");
    assertThat(viewer.eval("frames[0].getComputedStyle(moved).contain")).isEqualTo("strict");
  }
}

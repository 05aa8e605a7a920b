package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.MouseButton;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Gestures.Stroke;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where {@code <model-viewer>} differs. The model is a cube of one metre, seen from the front. */
class ModelViewerTest extends BrowserTest {
  private static final double FITTING_DISTANCE = Math.sqrt(0.75) / Math.sin(Math.toRadians(15));

  private final GltfBuilder gltf = new GltfBuilder();
  private ViewerPage viewer;

  /** The cube is mesh 0, on node 1. */
  ModelViewerTest() {
    gltf.node("Root")
        .child("Cube")
        .mesh(Shapes.cube(1), gltf.material("Clay").color(Rgba.grey(0.2)).metallic(0));
  }

  private Visit page() {
    return visit().asModelViewer().attribute("camera-orbit", "0deg 90deg auto");
  }

  private void run(String script) {
    viewer.eval("void (" + script + ", viewer.jumpCameraToGoal(), await viewer.whenSettled())");
  }

  private void expect(String expression, double value) {
    assertThat(viewer.number(expression)).as(expression).isCloseTo(value, within(0.01));
  }

  private void expectTrue(String expression) {
    assertThat(viewer.eval(expression)).as(expression).isEqualTo(true);
  }

  @Test
  @EveryBrowser
  void itsRoomsLightTheModelAndAreExposedMoreUnderTheNeutralCurve() {
    viewer = page().open(gltf);
    Snapshot neutral = viewer.snapshot();
    assertThat(neutral.at(0.5, 0.5).green()).isBetween(0.3, 0.7);
    assertThat(viewer.set("environment-image", "legacy").snapshot().difference(neutral))
        .isGreaterThan(1);
    viewer.set("environment-image", "room:neutral").set("exposure", "1.3");
    assertThat(viewer.snapshot().difference(neutral)).isZero();
    assertThat(viewer.warnings()).isEmpty();
  }

  @Test
  void theCameraKeepsToFirmLimitsAndNumbersNeedUnits() {
    viewer = page().open(gltf);
    run("viewer.cameraOrbit = '1 2m 3', viewer.cameraTarget = '1 calc(10cm + 10cm) 1deg'");
    expect("viewer.getCameraOrbit().theta", 0);
    expect("viewer.getCameraOrbit().phi", Math.toRadians(75));
    expect("viewer.getCameraOrbit().radius", FITTING_DISTANCE);
    assertThat(viewer.eval("`${viewer.getCameraTarget()}`")).isEqualTo("0m 0.2m 0m");

    run("viewer.cameraOrbit = '0deg 90deg 50m'");
    expect("viewer.getCameraOrbit().radius", 1.05 * FITTING_DISTANCE);
    run("viewer.cameraOrbit = '0deg 90deg 50m', viewer.maxCameraOrbit = 'auto auto 20m'");
    expect("viewer.getCameraOrbit().radius", 20);
    run("viewer.fieldOfView = '45deg'");
    expect("viewer.getFieldOfView()", 30);

    run("viewer.cameraOrbit = { ...viewer.getCameraOrbit(), theta: 1 }.toString()");
    expect("viewer.getCameraOrbit().theta", 1);
    run("viewer.scale = '2 2 2'");
    expect("viewer.getDimensions().x", 2);
    expect("viewer.getCameraOrbit().radius", 20);
  }

  @Test
  void aTapChoosesTheTargetAndAPanEndsOnTheSurface() {
    viewer = page().attribute("camera-controls", "").open(gltf);
    String tap =
        """
        ['pointerdown', 'pointerup'].map((type) => new PointerEvent(type, { clientX: %d, clientY: 64 }))
          .forEach((event) => viewer.shadowRoot.querySelector('[role=img]').dispatchEvent(event))""";
    run("window.tapped = viewer.pick(80, 64).position, " + tap.formatted(80));
    expect("viewer.getCameraTarget().x - tapped.x", 0);
    expect("viewer.getCameraTarget().z", 0.5);
    run(tap.formatted(126));
    expect("Math.hypot(viewer.getCameraTarget().x, viewer.getCameraTarget().z)", 0);
    run("viewer.disableTap = true, " + tap.formatted(80));
    expect("viewer.getCameraTarget().z", 0);

    viewer.input().drag(MouseButton.RIGHT, new Stroke(64, 64, 72, 64));
    viewer.settle();
    expect("viewer.getCameraTarget().z", 0.5);
    expect("viewer.getCameraOrbit().radius", 1.05 * FITTING_DISTANCE - 0.5);
  }

  @Test
  void thePromptSwaysTheModelUntilAPersonTakesOver() {
    viewer =
        page()
            .attribute("camera-controls", "")
            .attribute("interaction-prompt", "auto")
            .attribute("interaction-prompt-threshold", "0")
            .open(gltf);
    String showing = "viewer.shadowRoot.querySelector('#prompt').matches('.showing')";
    viewer.until("Math.abs(viewer.getCameraOrbit().theta) > 0.01");
    expectTrue("harness.events.some(({ detail }) => detail?.source === 'automatic')");
    viewer.input().press("Tab", "ArrowLeft");
    viewer.settle();
    expectTrue("!" + showing);
    assertThat(viewer.eval("viewer.shadowRoot.querySelector('[role=status]').textContent"))
        .isEqualTo("Seen from the front.");
    viewer.eval("viewer.interactionPromptStyle = 'basic', viewer.resetInteractionPrompt()");
    viewer.until(showing);
  }

  @Test
  void surfacesStartWithTheMeshAndAHotspotThatFacesAwayTakesClicks() {
    viewer = page().open(gltf);
    assertThat((String) viewer.eval("viewer.surfaceFromPoint(80, 50)")).startsWith("0 0 ");
    run(
        """
        viewer.innerHTML = `<b slot="hotspot-a" data-surface="${viewer.surfaceFromPoint(80, 50)}">a</b>
          <button slot="hotspot-b" data-position="0 0 -0.5" data-normal="0 0 -1">b</button>`""");
    viewer.load(site.serve("/again.glb", gltf.glb()));
    expect("viewer.queryHotspot('hotspot-a').canvasPosition.x", 80);
    expect("viewer.queryHotspot('hotspot-a').position.z", 0.5);
    expectTrue("!viewer.queryHotspot('hotspot-b').facingCamera");
    expectTrue("document.elementFromPoint(64, 64) === viewer.lastElementChild");
  }

  @Test
  void aBakedShadowIsNotFramedAndGivesWayToTheViewersOwn() {
    gltf.node("Shadow")
        .at(0, -0.5, 0)
        .rotate(-90, 1, 0, 0)
        .mesh(Shapes.plane(5, 5), gltf.material("Shade").blend());
    viewer = page().attribute("shadow-intensity", "1").open(gltf);
    expect("viewer.getDimensions().x", 1);
    expectTrue("viewer.hasBakedShadow() && viewer.isNodeHidden('Shadow')");
    expectTrue("viewer.shadowIntensity = 0, !viewer.isNodeHidden('Shadow')");
  }

  @Test
  void thePosterHoldsTheTurntableAndHandsItsFocusOnToThePicture() {
    viewer = page().attribute("reveal", "manual").attribute("loading", "eager").open(gltf);
    viewer.set("auto-rotate-delay", "0").set("auto-rotate", "").frames(3);
    expectTrue("viewer.turntableRotation === 0");
    viewer.input().press("Tab");
    expectTrue("viewer.shadowRoot.activeElement.part.contains('default-poster')");
    viewer.eval("viewer.dismissPoster()");
    viewer.until("!!viewer.shadowRoot.activeElement?.querySelector('canvas')");
    viewer.until("viewer.turntableRotation > 0");
  }

  @Test
  void aRendererOfThePagesOwnGetsTheCameraAndNothingElseIsDrawn() {
    viewer = page().attribute("camera-orbit", "90deg 90deg 100%").open();
    viewer.eval(
        """
        viewer.registerRenderer({
          load: async () => ({ framedRadius: 2, fieldOfViewAspect: 0.5 }),
          resize: (...size) => (window.size = size),
          render: (camera) => Object.assign(window, camera),
        })""");
    viewer.load("/own-format.bin");
    assertThat(viewer.snapshot().pixels()).allMatch(pixel -> pixel.alpha() == 0);
    assertThat(viewer.eval("size")).isEqualTo(List.of(128, 128));
    expect("viewMatrix[12]", 2 / Math.sin(Math.toRadians(15)));
    expect("viewMatrix[8]", 1);
    expect("projectionMatrix[5]", 1 / Math.tan(Math.toRadians(15)));
    expect("viewer.getIdealAspect()", 0.5);
    assertThat(site.requests()).doesNotContain("/own-format.bin");
  }

  @Test
  void eventsHaveItsDetailsAndAddressesCanBeMapped() {
    site.serve("/real.glb", gltf.glb());
    viewer = page().attribute("src", "/absent.glb").open();
    assertThat(viewer.awaitError().code()).isEqualTo("not-found");
    assertThat(
            viewer.eval(
                """
                harness.events.filter(({ type }) => type === 'error' || type === 'progress').slice(-2)
                  .map(({ detail }) => detail.reason ?? `${detail.type} ${detail.sourceError.name}`)"""))
        .isEqualTo(List.of("loadfailure Error", "model-load"));

    viewer.eval("viewer.constructor.mapURLs((url) => url.replace('alias', 'real'))");
    viewer.load("/alias.glb");
    expectTrue("harness.events.find(({ type }) => type === 'load').detail.url === '/alias.glb'");
    viewer.settle().forgetEvents().set("environment-image", "legacy").settle();
    assertThat(
            viewer.eval(
                """
                harness.events.filter(({ type }) => type === 'progress')
                  .map(({ detail }) => `${detail.reason} ${detail.totalProgress}`)"""))
        .isEqualTo(List.of("environment-update 0", "environment-update 1"));
  }
}

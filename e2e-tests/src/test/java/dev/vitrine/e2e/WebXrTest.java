package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.Splat;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Sessions on the iwer emulator, whose lens takes in 90 degrees. */
class WebXrTest extends BrowserTest {
  private static final int SIZE = 128;
  private static final double EYE_HEIGHT = 1.6;

  private ViewerPage viewer;

  private static GltfBuilder redCube(double side) {
    var gltf = new GltfBuilder();
    gltf.node("Cube").mesh(Shapes.cube(side), gltf.material("Paint").unlit().color(Rgba.RED));
    return gltf;
  }

  /**
   * So many splats in one place that their middle is solid. It is framed as a ball of this size.
   */
  private static GltfBuilder redSplats(double diameter) {
    var gltf = new GltfBuilder();
    Splat[] splats = new Splat[20];
    Arrays.fill(splats, Splat.at(0, 0, 0).size(diameter / 4).color(Rgba.RED));
    MeshBuilder cloud = gltf.mesh();
    cloud.splats(splats);
    gltf.node("Cloud").mesh(cloud);
    return gltf;
  }

  private Visit phone() {
    return visit().arPhone().attribute("ar", "").attribute("tone-mapping", "none");
  }

  private Snapshot layer() {
    return Snapshot.decode(viewer.bytes("await xr.picture()"));
  }

  private List<Object> statuses() {
    return List.copyOf((List<?>) viewer.eval("xr.statuses"));
  }

  /** Where a point of the room is in the picture of a phone that looks 45 degrees down. */
  private static Vector3d seen(double x, double y, double z) {
    Vector3d ray = new Vector3d(x, y - EYE_HEIGHT, z).rotateX(Math.PI / 4);
    return new Vector3d(0.5 - ray.x / ray.z / 2, 0.5 + ray.y / ray.z / 2, 0);
  }

  private static Rgba at(Snapshot picture, double x, double y, double z) {
    return picture.at(seen(x, y, z).x, seen(x, y, z).y);
  }

  /** The columns in which one eye of two sees the model. */
  private static int[] redColumns(Snapshot picture, int eye) {
    return IntStream.range(0, SIZE)
        .filter(
            x ->
                IntStream.range(0, SIZE)
                    .anyMatch(y -> picture.pixel(eye * SIZE + x, y).equals(Rgba.RED)))
        .toArray();
  }

  private static double middle(int[] columns) {
    return IntStream.of(columns).average().orElseThrow() + 0.5;
  }

  @Test
  void aPhoneStandsItOnTheFloorMovesAndScalesItAndComesBack() {
    viewer = phone().open(redCube(0.6));
    viewer.eval("viewer.innerHTML = '<b slot=hotspot-top data-position=\"0.3 0.3 0\">x</b>'");
    Snapshot before = viewer.snapshot();
    viewer.page().click("[part=default-ar-button]");
    viewer.until("xr.statuses.length > 0");
    layer().expect(0.5, 0.5, Rgba.RED);
    assertThat(statuses()).as("a wall is no floor").containsExactly("session-started");

    viewer.eval("xr.lookAt(0, 0, -1.6)");
    Snapshot placed = layer();
    assertThat(at(placed, 0, 0.6, -1.6)).isEqualTo(Rgba.RED);
    assertThat(at(placed, 0, 1, -1.9).alpha()).isZero();
    assertThat(at(placed, 0, 0, -1.26).alpha()).as("the shadow").isBetween(0.05, 0.9);
    assertThat(
            viewer.number(
                "(({ x, width }) => x + width / 2)(viewer.firstChild.getBoundingClientRect())"))
        .isCloseTo(SIZE * seen(0.3, 0.6, -1.6).x, within(1.0));
    assertThat(
            viewer.number(
                "(({ y, height }) => y + height / 2)(viewer.firstChild.getBoundingClientRect())"))
        .isCloseTo(SIZE * seen(0.3, 0.6, -1.6).y, within(1.0));

    viewer.eval("xr.drag([[0, 0.6, -1.6], [1, 0.6, -1.6]])");
    Snapshot moved = layer();
    assertThat(at(moved, 1, 0.6, -1.6)).isEqualTo(Rgba.RED);
    assertThat(at(moved, 0, 0.6, -1.6).alpha()).isZero();

    viewer.eval("xr.drag([[-0.4, 0, -1.6], [-0.2, 0, -1.6]], [[0.4, 0, -1.6], [0.2, 0, -1.6]])");
    Snapshot halved = layer();
    assertThat(at(halved, 1, 0.25, -1.6)).isEqualTo(Rgba.RED);
    assertThat(at(halved, 1, 0.6, -1.6).alpha()).isZero();

    viewer.eval("viewer.shadowRoot.querySelector('[part=default-exit-webxr-ar-button]').click()");
    viewer.until("viewer.getAttribute('ar-status') === 'not-presenting'");
    assertThat(statuses()).containsExactly("session-started", "object-placed", "not-presenting");
    assertThat(viewer.snapshot().difference(before)).isZero();
  }

  @Test
  void aModelViewerHangsItOnTheWallWithItsShadowThere() {
    String model = site.serve("/cube.glb", redCube(1).glb());
    viewer =
        visit()
            .arPhone()
            .script("/model-viewer.js")
            .openHtml(
                "<model-viewer ar ar-placement=wall loading=lazy tone-mapping=none style='top: 9999px' src="
                    + model
                    + "></model-viewer>");
    viewer.until("document.querySelector('model-viewer').canActivateAR === true");
    viewer.eval("document.querySelector('model-viewer').activateAR()");

    // Its front is 2 m away, and takes a quarter of the picture.
    Snapshot picture = layer();
    picture.expect(0.39, 0.39, Rgba.RED).expect(0.61, 0.61, Rgba.RED).expect(0.5, 0.3, Rgba.CLEAR);
    viewer.eval("void xr.device.position.set(1.5, 1.6, -1)");
    // From the side, the wall shows beside its back edge, which is 1 m to the left and 2 m ahead.
    assertThat(layer().at(0.26, 0.5).alpha()).isBetween(0.05, 0.9);
    assertThat(statuses()).containsExactly("session-started", "object-placed");
  }

  @Test
  void theRoomsLightFallsOnItAndLostTrackingIsTold() {
    var gltf = new GltfBuilder();
    gltf.node("Card")
        .mesh(
            Shapes.plane(1, 1),
            gltf.material("Matte").metallic(0).khr("specular", "specularFactor", 0));
    viewer = phone().attribute("xr-environment", "").open(gltf);
    // A lamp behind the phone, of irradiance pi / 2 in green alone.
    viewer.eval(
        """
        void (XRSession.prototype.requestLightProbe = async function () {
          return { probeSpace: await this.requestReferenceSpace('local') };
        }, XRFrame.prototype.getLightEstimate = () => ({
          sphericalHarmonicsCoefficients: new Float32Array(27),
          primaryLightDirection: new DOMPoint(0, 0, 1),
          primaryLightIntensity: new DOMPoint(0, Math.PI / 2, 0),
        }))""");
    viewer.forgetEvents().eval("viewer.activateAR()");
    viewer.await("environment-change");
    layer().expect(0.5, 0.5, Rgba.of(0, 0.5, 0).toSrgb(), 6);

    viewer.eval("void (XRFrame.prototype.getViewerPose = () => null)");
    viewer.until("viewer.getAttribute('ar-tracking') === 'not-tracking'");
    viewer.eval("viewer.remove()");
    viewer.until("!xr.device.activeSession");
    assertThat(statuses()).containsExactly("session-started", "not-tracking");
  }

  @Test
  void aHeadsetShowsItInStereoAndControllersMoveAndScaleIt() {
    viewer =
        visit()
            .size(2 * SIZE, SIZE)
            .headset()
            .build(Build.JS)
            .attribute("vr", "")
            .attribute("tone-mapping", "none")
            .open(redCube(0.3));
    enterVrAndExpectStereo();

    viewer.eval("xr.drag([[0, 1, 0.5], [-0.1, 1, 0.5]])");
    Snapshot moved = layer();
    assertThat(middle(redColumns(moved, 0))).isCloseTo(SIZE / 2.0, within(1.0));

    viewer.eval("xr.drag([[-0.4, 1, 0.5], [-0.2, 1, 0.5]], [[0.4, 1, 0.5], [0.2, 1, 0.5]])");
    assertThat(redColumns(layer(), 0).length).isBetween(8, redColumns(moved, 0).length / 2);

    viewer.eval("xr.device.activeSession.end()");
    viewer.until("viewer.getAttribute('vr-status') === 'not-presenting'");
    viewer.snapshot().expect(0.5, 0.5, Rgba.RED);
  }

  @Test
  void splatsStandOnTheFloor() {
    viewer = phone().open(redSplats(0.6));
    viewer.page().click("[part=default-ar-button]");
    viewer.until("xr.statuses.length > 0");
    viewer.eval("xr.lookAt(0, 0, -1.6)");
    Snapshot placed = layer();
    assertThat(at(placed, 0, 0.3, -1.6)).isEqualTo(Rgba.RED);
    assertThat(at(placed, 0, 1.1, -1.6).alpha()).isZero();
  }

  @Test
  void splatsShowInStereo() {
    viewer = visit().size(2 * SIZE, SIZE).headset().attribute("vr", "").open(redSplats(0.3));
    enterVrAndExpectStereo();
  }

  @Test
  void eachFailedStartSaysWhyAndTheViewerCarriesOn() throws IOException {
    viewer = phone().open(redCube(1));
    viewer.eval(
        "navigator.xr.requestSession = () => Promise.reject(new DOMException('', 'NotAllowedError')), 0");
    expectFailure("Permission was refused");
    viewer.eval("delete navigator.xr.requestSession");

    site.refuse("/webxr.js", 404);
    expectFailure("webxr.js");
    site.serve("/webxr.js", Files.readAllBytes(Site.DIST.resolve("webxr.js")));

    viewer.eval(
        "XRSession.prototype.updateRenderState = () => { throw new Error('No layer.'); }, 0");
    expectFailure("No layer.");
    assertThat(statuses()).containsExactly("failed", "failed", "failed");
  }

  private void enterVrAndExpectStereo() {
    viewer.eval("xr.device.ipd = 0.2");
    viewer.page().click("[part=default-vr-button]");
    viewer.until("viewer.getAttribute('vr-status') === 'session-started'");

    Snapshot start = layer();
    double left = middle(redColumns(start, 0)) - SIZE / 2.0;
    assertThat(left).as("the left eye sees it further right").isBetween(6.0, 12.0);
    assertThat(middle(redColumns(start, 1)) - SIZE / 2.0).isCloseTo(-left, within(1.0));
  }

  private void expectFailure(String cause) {
    viewer.eval("viewer.activateAR()");
    assertThat(viewer.eval("viewer.getAttribute('ar-status')")).isEqualTo("failed");
    assertThat(viewer.page().innerText("[part=default-ar-failure]:visible")).contains(cause);
    assertThat(viewer.eval("viewer.canActivateAR && !xr.device.activeSession")).isEqualTo(true);
    viewer.snapshot().expect(0.5, 0.5, Rgba.RED);
  }
}

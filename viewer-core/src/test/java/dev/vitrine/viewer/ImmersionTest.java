package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.viewer.attribute.Attributes;
import dev.vitrine.xr.Eye;
import dev.vitrine.xr.LightEstimate;
import dev.vitrine.xr.RoomFrame;
import dev.vitrine.xr.RoomLight;
import dev.vitrine.xr.RoomScene;
import dev.vitrine.xr.SessionOptions;
import dev.vitrine.xr.Subject;
import dev.vitrine.xr.Support;
import dev.vitrine.xr.SurfaceHit;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A viewer in a headset, whose frame buffer is not the device's own. */
class ImmersionTest {
  private static final Rect LEFT = new Rect(0, 0, 100, 80);
  private static final Rect RIGHT = new Rect(100, 0, 100, 80);
  private static final Matrix4d HEAD = new Matrix4d().translation(0, 1.5, 0).rotateX(-0.5);

  /** Each sees further to its own side, and further down than up. */
  private static final List<Eye> EYES =
      List.of(
          new Eye(
              new Matrix4d(HEAD).translate(-0.03, 0, 0),
              new Matrix4d().frustum(-1.3, 0.8, -1.1, 0.9, 1, 100),
              LEFT),
          new Eye(
              new Matrix4d(HEAD).translate(0.03, 0, 0),
              new Matrix4d().frustum(-0.8, 1.3, -1.1, 0.9, 1, 100),
              RIGHT));

  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final Immersion immersion = viewer.immersion();
  private final RecordingDevice device = host.device;
  private final Target layer = device.foreignTarget(200, 80);
  private RoomScene room;
  private double milliseconds;

  private static GltfBuilder crate(double side) {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder crate = gltf.node("Crate").mesh(Shapes.cube(side), gltf.material("Wood"));
    gltf.clip("Rise").channel(crate, "translation", new double[] {0, 100}, 0, 0, 0, 0, 1, 0);
    return gltf;
  }

  @BeforeEach
  void load() {
    host.open(crate(1));
  }

  private void enter(Support support) {
    immersion.begin(support != Support.NONE);
    room = new RoomScene(new SessionOptions(support, false, true, 1), subject(), roomFrame());
    frames(2);
  }

  private Subject subject() {
    return Subject.read(immersion.subject());
  }

  private RoomFrame roomFrame() {
    SurfaceHit floor = new SurfaceHit(new Vector3d(0.5, 0, -2), new Vector3d(0, 1, 0));
    return new RoomFrame(milliseconds, HEAD, EYES, List.of(), floor);
  }

  /** Leaves the last of them on record. */
  private void frames(int count) {
    for (int i = 0; i < count; i++) {
      host.run(1);
      device.draws.clear();
      device.events.clear();
      milliseconds += 400;
      immersion.frame(milliseconds, layer, room.advance(roomFrame(), subject()));
    }
  }

  @Test
  void eachEyeGoesToItsHalfOfTheLayerAndNothingToTheScreen() {
    int shown = host.framesShown;
    enter(Support.NONE);

    assertThat(device.draws.stream().filter(draw -> draw.target().equals(layer)))
        .map(Draw::viewport)
        .containsExactly(LEFT, RIGHT);
    assertThat(device.events)
        .as("the second eye keeps the first")
        .filteredOn(event -> event instanceof PassDescriptor pass && pass.target().equals(layer))
        .containsExactly(PassDescriptor.keeping(layer), PassDescriptor.keeping(layer));
    assertThat(host.framesShown).isEqualTo(shown);
  }

  @Test
  void aCornerLandsWhereTheDevicesOwnProjectionPutsIt() {
    enter(Support.FLOOR);
    frames(2);

    List<Draw> draws = device.draws("surface/Default");
    assertThat(draws).hasSize(2);
    for (int i = 0; i < 2; i++) {
      Eye eye = EYES.get(i);
      Vector3d expected =
          new Matrix4d(eye.projection())
              .mul(eye.pose().invert(new Matrix4d()))
              .transformProject(new Vector3d(1, 1, -1.5));
      double[] used =
          draws.get(i).values().get("ViewProjection").stream().mapToDouble(x -> x).toArray();
      Vector3d found = new Matrix4d().set(used).transformProject(new Vector3d(0.5));
      assertThat(found.x).isCloseTo(expected.x, within(1e-4));
      assertThat(found.y).isCloseTo(expected.y, within(1e-4));
      assertThat(found.z).isBetween(-1.0, 1.0);
    }
  }

  @Test
  void arHasAShadowAndNoSkyboxAndThePageGetsItsOwnBack() {
    Attributes.apply(viewer, "skybox-image", "neutral");
    enter(Support.FLOOR);
    assertThat(device.draws("ground/Default")).hasSize(2);
    assertThat(device.draws("skybox/Default")).isEmpty();

    int shown = host.framesShown;
    device.draws.clear();
    immersion.end();
    host.run(1);
    assertThat(host.framesShown).isEqualTo(shown + 1);
    assertThat(device.draws("ground/Default")).isEmpty();
    assertThat(device.draws("guides/Default")).isEmpty();
    assertThat(device.draws("skybox/Default")).hasSize(1);
    assertThat(device.draws).noneMatch(draw -> draw.target().equals(layer));
  }

  @Test
  void vrKeepsTheSkybox() {
    Attributes.apply(viewer, "skybox-image", "neutral");
    enter(Support.NONE);
    assertThat(device.draws("skybox/Default")).isNotEmpty();
  }

  @Test
  void steadyFramesMakeNothingNewOnTheGpuAndCastNoShadowAgain() {
    enter(Support.FLOOR);
    frames(10);
    Set<Resource> live = device.live();
    frames(10);
    assertThat(device.live()).isEqualTo(live);
    assertThat(device.draws("ground/Blur")).isEmpty();
  }

  @Test
  void aClipPlaysByTheDevicesClockEvenOffScreen() {
    enter(Support.NONE);
    viewer.setOnScreen(false);
    Attributes.apply(viewer, "autoplay", "");
    frames(1);
    double before = viewer.loadedModel().animator().time();
    frames(5);
    assertThat(viewer.loadedModel().animator().time() - before).isCloseTo(2, within(1e-6));
  }

  @Test
  void nothingIsDrawnWhileTheDeviceIsLostInItsRoom() {
    enter(Support.FLOOR);
    device.draws.clear();
    immersion.frame(milliseconds + 16, layer, new double[0]);
    viewer.drawIfSeen();
    assertThat(device.draws).isEmpty();
  }

  @Test
  void anotherModelLoadsInTheMiddleOfASession() {
    enter(Support.FLOOR);
    host.open(crate(2));
    frames(5);
    assertThat(host.news).containsExactly("load", "load");
    assertThat(subject().size().x()).isCloseTo(2, within(1e-6));
    assertThat(device.draws).filteredOn(draw -> draw.target().equals(layer)).hasSize(2);
  }

  @Test
  void anEstimateLightsTheModelUntilTheSessionEnds() {
    Texture studio = viewer.renderSettings().environment();
    enter(Support.FLOOR);
    Vector3d white = new Vector3d(1);
    LightEstimate estimate =
        new LightEstimate(HEAD, Collections.nCopies(9, white), new Vector3d(0, 1, 0), white);
    viewer.lighting().setEstimate(new RoomLight().panoramaOf(estimate));
    frames(5);
    Texture estimated = viewer.renderSettings().environment();
    assertThat(estimated).isNotSameAs(studio);

    immersion.end();
    host.run(5);
    assertThat(viewer.renderSettings().environment()).isSameAs(studio);
    assertThat(device.live()).doesNotContain(estimated);
    assertThat(host.news).containsExactly("load");
  }
}

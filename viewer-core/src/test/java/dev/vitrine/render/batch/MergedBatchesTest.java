package dev.vitrine.render.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.ManualScheduler;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.Resource;
import dev.vitrine.inspect.Outline;
import dev.vitrine.material.Effects;
import dev.vitrine.material.TestEffects;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;
import dev.vitrine.scene.Transform;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Parts stand in a row along X, a metre apart, and each has a mesh of its own. */
class MergedBatchesTest {
  private static final Shape CUBE = Shapes.cube(0.5);
  private static final int CORNERS = 36;

  private final GltfBuilder gltf = new GltfBuilder();
  private final MaterialBuilder steel = gltf.material("Steel");
  private final RecordingDevice device = new RecordingDevice();
  private final ManualScheduler scheduler = new ManualScheduler();
  private final RenderSettings settings = new RenderSettings();
  private final Viewpoint viewpoint = new Viewpoint();
  private Model model;
  private Renderer renderer;

  private List<NodeBuilder> row(int count, Shape shape, MaterialBuilder material) {
    return IntStream.range(0, count)
        .mapToObj(place -> gltf.node("Part").at(place, 0, 0).mesh(shape, material))
        .toList();
  }

  private void open() {
    Effects effects = TestEffects.builtIn();
    model = TestModels.of(gltf, effects);
    Graphics graphics = new Graphics(device, effects);
    settings.setEnvironment(graphics.studio().result(), null);
    renderer = new Renderer(graphics, model.scene(), settings);
    standBack(10_000);
  }

  private void standBack(double distance) {
    viewpoint.setPose(new Vector3d(0, 0, distance), new Vector3d(0, 0, 1), new Vector3d(0, 1, 0));
  }

  private List<Draw> frame() {
    device.draws.clear();
    renderer.draw(View.of(viewpoint, device.screen(), 64, 64), (code, message) -> {});
    return device.draws("surface/Default");
  }

  private List<Draw> mergedFrame() {
    renderer.merge(scheduler);
    scheduler.runDeferred();
    return frame();
  }

  @Test
  void smallPartsOfOneMaterialAreOneDraw() {
    row(10, CUBE, steel);
    row(10, CUBE, gltf.material("Brass").roughness(0.25));
    open();
    assertThat(frame()).hasSize(20);
    assertThat(mergedFrame())
        .extracting(draw -> draw.values().get("Roughness").get(0))
        .containsExactly(1f, 0.25f);
    assertThat(renderer.drawCalls()).isEqualTo(2);
  }

  @Test
  void fewLargeAndSeeThroughPartsStayAsTheyAre() {
    row(7, CUBE, steel);
    row(8, Shapes.sphere(0.2, 64), gltf.material("Dense"));
    row(8, CUBE, gltf.material("Veil").blend());
    open();
    assertThat(mergedFrame()).hasSize(7 + 8 + 8 * 4); // The veils are peeled in four rounds.
  }

  @Test
  void mirroredAndTintedPartsKeepWhatSetsThemApart() {
    row(9, CUBE, steel);
    row(8, CUBE, steel).forEach(part -> part.scale(-1, 1, 1));
    open();
    model.entity(0).find(MeshRenderer.class).setTint(0xff0000);
    assertThat(mergedFrame())
        .extracting(draw -> draw.defines("TINTED") + " " + draw.mirrored())
        .containsExactlyInAnyOrder("true false", "false false", "false true");
  }

  @Test
  void aPieceThatIsOutOfViewIsNotDrawn() {
    row(1000, CUBE, steel); // Of 24 vertices each, so three pieces of 8,192.
    open();
    assertThat(mergedFrame()).hasSize(3);
    standBack(10);
    assertThat(frame()).hasSize(1);
  }

  @Test
  void aPartThatMovesLeavesAGapInItsPiece() {
    row(10, CUBE, steel);
    open();
    assertThat(mergedFrame()).extracting(Draw::count).containsExactly(10 * CORNERS);
    model.transform(3).edit().translation().y = 1;
    assertThat(frame()).extracting(Draw::count).containsExactly(CORNERS, 3 * CORNERS, 6 * CORNERS);
    assertThat(renderer.drawCalls()).isEqualTo(3);
  }

  @Test
  void aPieceThatMostPartsHaveLeftIsFreed() {
    row(10, CUBE, steel);
    open();
    frame();
    Set<Resource> before = device.live();
    assertThat(mergedFrame()).hasSize(1);

    for (int part = 0; part < 6; part++) {
      model.transform(part).edit().translation().y = 1;
    }
    assertThat(frame()).hasSize(10);
    assertThat(device.live()).isEqualTo(before);
    assertThat(mergedFrame()).hasSize(1);
  }

  @Test
  void aPieceThatHidingHasCutUpIsMergedAgain() {
    row(100, CUBE, steel);
    open();
    mergedFrame();
    for (int part = 0; part < 100; part += 2) {
      model.transform(part).setHidden(Transform.Hider.USER, true);
    }
    assertThat(frame()).hasSize(50);
    assertThat(mergedFrame()).extracting(Draw::count).containsExactly(50 * CORNERS);
  }

  @Test
  void aPartThatIsIsolatedInAWideSiteIsDrawnAboutItsOwnMiddle() {
    row(9, CUBE, steel).get(8).at(1e7, 0, 0);
    open();
    mergedFrame();
    new Outline(model).isolate(8);
    viewpoint.setPose(new Matrix4d().translation(1e7, 0, 10));
    assertThat(frame().get(0).instances().get(0)[3]).isZero();
  }

  @Test
  void anotherPlanKeepsThePiecesAndADebugViewDoesNot() {
    row(10, CUBE, steel);
    open();
    mergedFrame();
    settings.setToneMapping(ToneMapping.NONE);
    assertThat(frame()).hasSize(1);
    settings.setDebugView(DebugView.WIREFRAME);
    assertThat(mergedFrame()).hasSize(10);
  }

  @Test
  void aPartThatCastsNoShadowIsNotMergedWithThoseThatDo() {
    row(16, CUBE, steel);
    gltf.node("Sun").light(gltf.light("directional", 1));
    open();
    for (int part = 0; part < 8; part++) {
      model.mesh(part).setShadows(false, true);
    }
    assertThat(mergedFrame()).hasSize(2);
    settings.setLightShadows(true);
    frame();
    assertThat(device.draws("surface/Shadow")).extracting(Draw::count).containsExactly(8 * CORNERS);
  }
}

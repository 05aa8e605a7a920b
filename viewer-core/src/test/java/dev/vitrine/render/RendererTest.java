package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Effects;
import dev.vitrine.material.Material;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.TestEffects;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;
import dev.vitrine.scene.Transform;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/**
 * Cards stand in a row along X, evenly about the origin, and are told apart by their place in it.
 */
class RendererTest {
  private static final int X = 3;
  private static final int TINT = 12;
  private static final int OPACITY = 13;

  private final GltfBuilder gltf = new GltfBuilder();
  private final MeshBuilder solid = card(gltf.material("Solid"));
  private final MeshBuilder veil = card(gltf.material("Veil").blend());
  private final RecordingDevice device = new RecordingDevice();
  private final Effects effects = TestEffects.builtIn();
  private final RenderSettings settings = new RenderSettings();
  private final Viewpoint viewpoint = new Viewpoint();
  private Model model;
  private Renderer renderer;

  private MeshBuilder card(MaterialBuilder material) {
    return gltf.mesh(Shapes.plane(0.5, 0.5), material);
  }

  private List<NodeBuilder> row(MeshBuilder... meshes) {
    List<NodeBuilder> nodes = new ArrayList<>();
    for (MeshBuilder mesh : meshes) {
      nodes.add(gltf.node("Card").at(nodes.size() - (meshes.length - 1) / 2.0, 0, 0).mesh(mesh));
    }
    return nodes;
  }

  private MeshRenderer node(int index) {
    open();
    return model.entity(index).find(MeshRenderer.class);
  }

  private void open() {
    if (model == null) {
      model = TestModels.of(gltf, effects);
      Graphics graphics = new Graphics(device, effects);
      settings.setEnvironment(graphics.studio().result(), null);
      renderer = new Renderer(graphics, model.scene(), settings);
      lookFrom(0, 10);
    }
  }

  private void lookFrom(double x, double z) {
    viewpoint.setPose(new Vector3d(x, 0, z), new Vector3d(x, 0, z), new Vector3d(0, 1, 0));
  }

  private List<Draw> frame() {
    open();
    device.draws.clear();
    renderer.draw(View.of(viewpoint, device.screen(), 64, 64), (code, message) -> {});
    return lastRound(device.draws("surface/Default"));
  }

  /** Peeled surfaces are drawn in four rounds, each in the sorted order. */
  private static List<Draw> lastRound(List<Draw> draws) {
    List<Draw> once = new ArrayList<>(draws);
    once.removeIf(draw -> draw.defines("PEELED"));
    once.addAll(draws.subList(draws.size() - (draws.size() - once.size()) / 4, draws.size()));
    return once;
  }

  private static List<List<Integer>> places(List<Draw> draws) {
    return draws.stream()
        .map(draw -> draw.instances().stream().map(record -> Math.round(record[X])).toList())
        .toList();
  }

  private static List<Integer> order(List<Draw> draws) {
    return places(draws).stream().flatMap(List::stream).toList();
  }

  @Test
  void equalMeshesAreOneDrawOfManyInstances() {
    row(solid, card(gltf.material("Other")), solid);
    assertThat(places(frame())).containsExactly(List.of(-1, 1), List.of(0));
  }

  @Test
  void theInstancesOfANodeJoinItsBatch() {
    row(solid, solid, solid).get(1).instances("TRANSLATION", -3, 0, 0, 3, 0, 0);
    assertThat(places(frame())).containsExactly(List.of(-1, -3, 3, 1));
  }

  @Test
  void anInstanceThatTurnsInsideOutLeavesItsBatch() {
    row(solid, solid, solid);
    assertThat(frame()).extracting(Draw::mirrored).containsExactly(false);
    model.transform(2).edit().scale().x = -1;
    assertThat(frame()).extracting(Draw::mirrored).containsExactly(false, true);
    assertThat(places(frame())).containsExactly(List.of(-1, 0), List.of(1));
  }

  @Test
  void batchesOfOneMaterialAreDrawnTogetherWithItsValues() {
    MaterialBuilder rough = gltf.material("Rough").roughness(0.75);
    row(card(rough), card(gltf.material("Smooth").roughness(0.25)), card(rough));
    assertThat(frame())
        .extracting(draw -> draw.values().get("Roughness").get(0))
        .containsExactly(0.75f, 0.75f, 0.25f);
  }

  @Test
  void whatIsHiddenOrOutOfViewIsNotDrawn() {
    row(card(gltf.material("Left")), solid, veil);
    open();
    viewpoint.setPerspective(0.05);
    assertThat(order(frame())).containsExactly(0);
    model.transform(1).setHidden(Transform.Hider.USER, true);
    assertThat(frame()).isEmpty();
  }

  @Test
  void whatWasHiddenFromTheStartCanBeShown() {
    row(solid, card(gltf.material("Other")), veil);
    node(1).setHidden(true);
    node(2).setHidden(true);
    assertThat(frame()).hasSize(1);
    node(1).setHidden(false);
    assertThat(frame()).hasSize(2);
    node(2).setHidden(false);
    assertThat(frame()).hasSize(3);
  }

  @Test
  void onlyTheVeilsThatShowAreReasonToPeel() {
    row(veil, solid, veil);
    assertThat(frame()).anyMatch(draw -> draw.defines("PEELED"));
    node(0).setHidden(true);
    assertThat(frame()).hasSize(2).noneMatch(draw -> draw.defines("PEELED"));
    node(0).setHidden(false);
    assertThat(frame()).anyMatch(draw -> draw.defines("PEELED"));
  }

  @Test
  void layersComeBeforeRenderOrder() {
    row(solid, solid, solid, solid, solid);
    List<RenderLayer> layers =
        List.of(
            RenderLayer.DEBUG,
            RenderLayer.GUI,
            RenderLayer.ADDITIVE,
            RenderLayer.ALPHA,
            RenderLayer.OPAQUE);
    for (int i = 0; i < layers.size(); i++) {
      node(i).setMaterial(0, new Material("", effects.named("surface"), layers.get(i)));
      node(i).setRenderOrder(i);
    }
    assertThat(order(frame()).stream().distinct()).containsExactly(2, 1, 0, -1, -2);
    assertThat(frame())
        .extracting(draw -> draw.state().blend())
        .containsSubsequence(
            RenderState.Blend.OPAQUE, RenderState.Blend.ALPHA, RenderState.Blend.ADDITIVE);
  }

  @Test
  void renderOrderComesBeforeDistance() {
    row(solid, solid, veil, veil, veil);
    node(0).setRenderOrder(1);
    node(4).setRenderOrder(-1);
    lookFrom(10, 5);
    assertThat(order(frame())).containsExactly(-1, -2, 2, 0, 1);
  }

  @Test
  void blendingGoesFromBackToFrontWhereverTheEyeIs() {
    row(veil, veil, solid, veil, veil);
    open();
    lookFrom(10, 5);
    assertThat(order(frame())).containsExactly(0, -2, -1, 1, 2);
    lookFrom(-10, 5);
    assertThat(order(frame())).containsExactly(0, 2, 1, -1, -2);
  }

  @Test
  void aDoubleSidedVeilShowsItsFarSideFirst() {
    row(card(gltf.material("Veil").blend().doubleSided()));
    assertThat(frame())
        .extracting(draw -> draw.state().rasterizer().cull())
        .containsExactly(RenderState.Cull.FRONT, RenderState.Cull.BACK);
  }

  @Test
  void tintsDifferWithinOneDraw() {
    row(solid, solid);
    node(0).setTint(0xff8001);
    node(1).setTint(0x0000ff);
    assertThat(frame())
        .singleElement()
        .satisfies(
            draw -> {
              assertThat(draw.defines("TINTED")).isTrue();
              assertThat(draw.instances())
                  .extracting(record -> (int) record[TINT])
                  .containsExactly(0xff8001, 0x0000ff);
            });
  }

  @Test
  void opacityBlendsOneUserOfASolidMaterial() {
    row(solid, solid, solid);
    node(0).setOpacity(0.25f);
    List<Draw> draws = frame();
    assertThat(places(draws)).containsExactly(List.of(0, 1), List.of(-1));
    assertThat(draws)
        .extracting(Draw::state)
        .containsExactly(RenderLayer.OPAQUE.state(), RenderLayer.ALPHA.state());
    assertThat(draws.get(1).instances().get(0)[OPACITY]).isEqualTo(0.25f);
  }

  @Test
  void eachRendererChoosesWhetherItCastsAndReceives() {
    row(solid, solid, solid);
    gltf.node("Sun").light(gltf.light("directional", 1));
    node(0).setShadows(false, true);
    node(1).setShadows(true, false);
    assertThat(frame()).noneMatch(draw -> draw.defines("SHADOWS"));
    assertThat(device.draws("surface/Shadow")).isEmpty();

    settings.setLightShadows(true);
    assertThat(order(frame().stream().filter(draw -> draw.defines("SHADOWS")).toList()))
        .containsExactly(-1, 1);
    assertThat(order(device.draws("surface/Shadow"))).containsExactly(0, 1);

    lookFrom(5, 5);
    frame();
    assertThat(device.draws("surface/Shadow")).as("shadows cast for a new viewpoint").isEmpty();
  }

  @Test
  void aFarAwayModelIsUploadedAroundItsOwnMiddle() {
    gltf.node("West").at(1e7, 0, 0).mesh(solid);
    gltf.node("East").at(1e7 + 0.25, 0, 0).mesh(solid);
    open();
    viewpoint.setPose(new Matrix4d().translation(1e7, 0, 10));
    assertThat(frame().get(0).instances())
        .extracting(record -> record[X])
        .containsExactly(-0.125f, 0.125f);
  }
}

package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Nodes, materials, picking and the file's own scenes and cameras. */
class ModelApiTest extends CardTest {
  private final ViewerPage page = stage.viewer();

  private Snapshot after(String script) {
    page.eval(script);
    return page.snapshot();
  }

  private Snapshot showRedAndGreen() {
    return showColumns(unlit(Rgba.RED), unlit(Rgba.GREEN));
  }

  @Test
  void nodesAreListedHiddenIsolatedAndHighlighted() {
    showRedAndGreen();
    assertThat(
            page.eval(
                "viewer.nodes.map((node) => [node.name, node.parent, node.kind, node.triangles].join())"))
        .isEqualTo(List.of("Column 0,-1,mesh,2", "Column 1,-1,mesh,2"));

    expectColumns(after("viewer.setNodeHidden('Column 0', true)"), Rgba.CLEAR, Rgba.GREEN);
    expectColumns(after("viewer.isolateNode(0)"), Rgba.RED, Rgba.CLEAR);
    Snapshot selected =
        after("viewer.showAllNodes(), viewer.selectedNode = 1").expect(0.25, 0.5, Rgba.RED);
    assertThat(selected.at(0.75, 0.5).blue()).isGreaterThan(0.5);
    expectColumns(after("viewer.selectedNode = null"), Rgba.RED, Rgba.GREEN);
    after("viewer.focusNode(1)").expect(0.4, 0.5, Rgba.GREEN);
    assertThatThrownBy(() -> page.eval("viewer.isolateNode('Wheel')"))
        .hasMessageContaining("no node \"Wheel\"");
  }

  @Test
  void statisticsCountInstancesButDrawThemOnce() {
    MeshBuilder cube =
        gltf.mesh(
            Shapes.cube(1),
            unlit(Rgba.WHITE).colorTexture(gltf.texture(new Picture(64, 64, (u, v) -> Rgba.RED))));
    gltf.node("Left").at(-1, 0, 0).mesh(cube);
    gltf.node("Right").at(1, 0, 0).mesh(cube);
    stage.show(gltf);

    assertThat(
            page.eval(
                "((facts) => [facts.triangles, facts.drawCalls, facts.size, facts.extensions].join())(viewer.getStatistics())"))
        .isEqualTo("24,1,3m 1m 1m,KHR_materials_unlit");
    assertThat(page.number("viewer.getStatistics().gpuBytes"))
        .isBetween(64 * 64 * 4.0, 64 * 64 * 8.0);
    assertThat(
            page.number(
                "(await createImageBitmap(viewer.textures[0].blob())).width + viewer.textures[0].height"))
        .isEqualTo(128);
  }

  @Test
  void aMaterialTakesAnotherColourAndTexture() {
    showRedAndGreen();
    after("viewer.setMaterialColor(0, '#336699')").expect(0.25, 0.5, Rgba.hex(0x336699));

    page.eval("viewer.setMaterialColor(1, [1, 1, 1])");
    for (Rgba color : List.of(Rgba.BLUE, Rgba.RED)) {
      String url = stage.site().serve("/" + color.argb() + ".png", Picture.solid(color).png());
      after("await viewer.setMaterialTexture(1, '" + url + "')").expect(0.75, 0.5, color);
    }
    assertThat(page.eval("viewer.textures.length")).isEqualTo(1);
    after(
            "await viewer.setMaterialTexture(1, new Blob(['text'])).catch((error) => { window.refusal = error.code; })")
        .expect(0.75, 0.5, Rgba.RED);
    assertThat(page.eval("refusal")).isEqualTo("image-unreadable");
  }

  @Test
  void aKtx2TextureHasASmallPreview() {
    byte[] ktx2 = CompressedModels.ktx2(CompressedModels.quadrants(260), false);
    stage.show(CompressedModels.textured("KHR_texture_basisu", ktx2));

    Snapshot preview = Snapshot.decode(page.bytes("await viewer.textures[0].preview()"));
    assertThat(preview.width()).isEqualTo(130);
    CompressedModels.expectQuadrants(preview, 12);
  }

  @Test
  void aMorphWeightMovesThePictureAndThePick() {
    cardPrimitive(unlit(Rgba.RED)).target(1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0);
    stage.show(gltf);

    expectColumns(after("viewer.setMorphWeight(0, 0, 1)"), Rgba.CLEAR, Rgba.RED);
    assertThat(page.eval("viewer.getMorphWeights(0)")).isEqualTo(List.of(1));
    assertThat(page.eval("viewer.pick(24, 48)")).isNull();
    assertThat(page.number("viewer.positionAndNormalFromPoint(72, 48).position.x"))
        .isCloseTo(0.5, within(1e-3));
    assertThat(page.eval("viewer.nodeFromPoint(72, 48).name")).isEqualTo("Card");
    assertThat(page.number("viewer.projectPoint({x: 0, y: 0.5, z: 0}).y"))
        .isCloseTo(24, within(0.1));
  }

  @Test
  void scenesAndCamerasAreChosenByName() {
    NodeBuilder side = gltf.node("Side").at(1, 0, 5).camera(gltf.orthographicCamera(1, 1, 0.1, 10));
    gltf.scene("Day", card(unlit(Rgba.RED)));
    gltf.scene("Night", card(unlit(Rgba.BLUE)), side);
    expectColumns(stage.show(gltf), Rgba.RED);
    assertThat(page.eval("[...viewer.availableScenes, ...viewer.availableCameras]"))
        .isEqualTo(List.of("Day", "Night", "Side"));

    expectColumns(stage.set("scene-name", "Night").redraw(), Rgba.BLUE, Rgba.BLUE);
    expectColumns(stage.set("camera-name", "Side").redraw(), Rgba.BLUE, Rgba.CLEAR);
  }

  @Test
  void anOrthographicViewIgnoresDistance() {
    card(unlit(Rgba.RED)).scale(0.5).at(0, 0, -10);

    assertThat(stage.show(gltf).covered().width).isEqualTo(Stage.SIZE / 4);
    assertThat(stage.set("orthographic", "").redraw().covered().width).isEqualTo(Stage.SIZE / 2);
  }

  @Test
  void aQuarterTurnOfTheEnvironmentBringsMinusXToTheFront() {
    card(metal(Rgba.WHITE, 0));
    stage.environment(Compass::at).set("environment-rotation", "90deg");

    stage.show(gltf).expect(0.5, 0.5, Compass.MINUS_X.toSrgb(), 6);
  }

  @Test
  void aPictureOfAnySizeLeavesTheViewerAsItWas() {
    Snapshot before = showRedAndGreen();

    Snapshot wide = Snapshot.decode(page.bytes("await viewer.toBlob({width: 400, height: 200})"));
    assertThat(List.of(wide.width(), wide.height())).containsExactly(400, 200);
    expectColumns(wide, Rgba.CLEAR, Rgba.RED, Rgba.GREEN, Rgba.CLEAR);
    assertThat(page.snapshot().difference(before)).isZero();
  }
}

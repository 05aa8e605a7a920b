package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.Splat;
import dev.vitrine.samples.SplatFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InspectingTest extends PageTest {
  /**
   * Through the page's lens of 36° for this window, a metre at the cube's near face is so many
   * pixels.
   */
  private static final double PIXELS_PER_METRE = HEIGHT / 2.0 / Math.tan(Math.toRadians(18)) / 9;

  @Test
  void theTreeSelectsHidesIsolatesAndMorphsAmongManyNodes() throws IOException {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder root = gltf.node("Root");
    for (int i = 0; i < 20_000; i++) {
      root.child("Empty " + i);
    }
    root.child("Front").at(0, 0, 1).mesh(Shapes.plane(4, 4), paint(gltf, Rgba.RED));
    MeshBuilder sliding = gltf.mesh();
    sliding
        .primitive()
        .positions(-2, -2, 0, 2, -2, 0, 0, 2, 0)
        .material(paint(gltf, Rgba.BLUE))
        .target(3, 0, 0, 3, 0, 0, 3, 0, 0);
    root.child("Behind").at(0, 0, -1).mesh(sliding);
    open(gltf, PLAIN);
    openPanel("scene");
    assertThat(page.locator(".node").count()).isBetween(5, 20);

    clickAt(0, 1.5);
    expect(".node[aria-selected=true]:visible").hasText("Front");
    expectAccessible();
    press("Hide");
    expectCentre(Rgba.BLUE);
    press("Show all");

    page.fill("#node-search", "behind");
    expect(".node:visible").hasCount(1);
    page.press("#tree", "ArrowDown");
    assertThat(viewer.eval("viewer.nodes[viewer.selectedNode].name")).isEqualTo("Behind");
    press("Isolate");
    page.fill("#morph-sliders input", "1");
    expectCentre(Rgba.CLEAR);
    press("Focus");
    viewer.eval("viewer.jumpCameraToGoal()");
    assertThat(viewer.number("viewer.getCameraTarget().x")).isCloseTo(3, within(0.001));
    assertThat(viewer.number("viewer.getCameraTarget().z")).isCloseTo(-1, within(0.001));
    page.keyboard().press("Escape");
    assertThat(viewer.eval("viewer.selectedNode")).isNull();
  }

  @Test
  void measuresCutsAndDebugsAKnownCube() throws IOException {
    open(cube(Rgba.RED), PLAIN);
    openPanel("tools");
    expectAccessible();
    press("Distance");
    openPanel("tools");
    clickAt(-0.95, 0.95);
    clickAt(0.95, -0.95);
    expect("#measurement span").hasText("2.828 m");

    openPanel("tools");
    press("Angle");
    openPanel("tools");
    clickAt(0.95, 0.95);
    clickAt(-0.95, 0.95);
    clickAt(0.95, -0.95);
    expect("#measurement span").hasText("45°");

    openPanel("tools");
    page.selectOption("#section-axis", "0");
    viewer.snapshot().expect(0.4, 0.5, Rgba.RED).expect(0.6, 0.5, Rgba.CLEAR);
    page.check("#section-flip");
    page.selectOption("[data-attribute=debug-view]", "normals");
    viewer.snapshot().expect(0.4, 0.5, Rgba.CLEAR).expect(0.6, 0.5, Rgba.of(0.5, 0.5, 1));
  }

  @Test
  void factsTellAnStlFilesUnitAndAxisAndTakeOthers() throws IOException {
    String stl =
        "solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 100 0 0\nvertex 0 200 300\nendloop\nendfacet\nendsolid\n";
    open("#model=" + site.serve("/part.stl", stl.getBytes(StandardCharsets.UTF_8)));
    viewer.awaitLoad();
    openPanel("facts");
    expect("#facts").containsText("Millimetres");
    expect("#facts").containsText("0.1 × 0.3 × 0.2 m");
    page.selectOption("[data-attribute=model-unit]", "cm");
    page.selectOption("[data-attribute=up-axis]", "y");
    expect("#facts").containsText("1 × 2 × 3 m");
    expect("#facts").containsText("+Y");
    expectAccessible();
  }

  @Test
  void splatsAreCountedFlippedAndChecked() throws IOException {
    Splat faint = Splat.at(0, 0, 0).size(0.05).harmonic(2, 0, 0.1, 0, 0);
    Splat red = Splat.at(0, 0, 1).size(0.5).color(Rgba.RED).harmonic(2, 0, 0, 0, 0);
    open("#model=" + site.serve("/scan.ply", SplatFiles.ply(List.of(faint, red))));
    viewer.awaitLoad();
    openPanel("facts");
    expect("#facts dt:text-is('Splats') + dd").hasText("2");
    expect("#facts").containsText("Degree 2");
    expect("#facts").containsText("−Y");
    expect("#points").isHidden();
    assertThat(viewer.number("viewer.getBoundingBoxCenter().z")).isPositive();
    press("Turn upside down");
    expect("#facts").containsText("+Y");
    assertThat(viewer.number("viewer.getBoundingBoxCenter().z")).isNegative();
    openPanel("light");
    expect("#splat-light").isVisible();
    openPanel("check");
    expect("#verdict").containsText("Valid glTF: 0 errors, 0 warnings");
  }

  @Test
  void offersTheFilesCamerasAndScenes() throws IOException {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder red = gltf.node("Red").mesh(Shapes.cube(2), paint(gltf, Rgba.RED));
    NodeBuilder away = gltf.node("Away").at(0, 0, -5).camera(gltf.perspectiveCamera(1, 0.1));
    gltf.scene("Day", red, away);
    gltf.scene("Night", gltf.node("Blue").mesh(Shapes.cube(2), paint(gltf, Rgba.BLUE)));
    open(gltf, PLAIN);
    page.mouse().dblclick(WIDTH / 2.0, HEIGHT / 2.0);
    expectCentre(Rgba.RED);
    assertThat(viewer.number("viewer.getCameraOrbit().radius")).isLessThan(9);

    openPanel("view");
    expectAccessible();
    page.selectOption("#cameras", "Away");
    expectCentre(Rgba.CLEAR);
    press("Front");
    page.check("[data-attribute=orthographic]");
    page.selectOption("#scenes", "Night");
    expectCentre(Rgba.BLUE);
    press("Full screen");
    page.waitForFunction("document.fullscreenElement");
  }

  @Test
  void reportsFactsAndSavesAPictureAndAValidGlb() throws IOException {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube")
        .mesh(
            Shapes.cube(2),
            paint(gltf, Rgba.WHITE).colorTexture(gltf.texture(Picture.solid(Rgba.GREEN))));
    open("");
    viewer.input().drop(disk, gltf.files("cube"));
    viewer.awaitLoad().set("tone-mapping", "none");
    openPanel("facts");
    expect("#facts").containsText("Triangles12");
    expect("#facts").containsText("2 × 2 × 2 m");
    expect("#facts").containsText("KHR_materials_unlit");
    page.locator("#textures img").scrollIntoViewIfNeeded();
    expect("#textures img").hasJSProperty("naturalWidth", 1);
    expectAccessible();

    openPanel("share");
    expectAccessible();
    page.fill("#picture-width", "150");
    page.fill("#picture-height", "90");
    Snapshot picture =
        Snapshot.decode(download("Save PNG"))
            .expect(0.5, 0.5, Rgba.GREEN)
            .expect(0.02, 0.02, Rgba.CLEAR);
    assertThat(List.of(picture.width(), picture.height())).containsExactly(150, 90);

    assertThat(download("Save as USDZ")).startsWith('P', 'K').asString().contains("#usda 1.0");
    viewer.input().drop(disk, Map.of("packed.glb", download("Save as one GLB")));
    viewer.awaitLoad();
    expectCentre(Rgba.GREEN);
    openPanel("check");
    expect("#verdict").containsText("Valid glTF: 0 errors");

    gltf.edit(
        json ->
            ((ObjectNode) json.at("/nodes/0")).putArray("rotation").add(0).add(0).add(0).add(0.5));
    viewer.input().drop(disk, Map.of("faulty.glb", gltf.glb()));
    expect("#verdict").containsText("Not valid glTF: 1 error");
    expect("#issues [data-severity=error] code").hasText("/nodes/0/rotation");
    expectAccessible();
  }

  @Test
  void theValidatorSeesTheFilesAsTheyAre() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube")
        .mesh(
            Shapes.cube(2),
            paint(gltf, Rgba.WHITE).colorTexture(gltf.texture(Picture.solid(Rgba.GREEN))));
    // Packing would mend this, and the report would then hide it.
    gltf.edit(json -> ((ObjectNode) json.at("/images/0")).put("mimeType", "image/jpeg"));
    open("");
    viewer.input().drop(disk, gltf.files("cube"));
    viewer.awaitLoad();
    openPanel("check");

    expect("#verdict").containsText("Not valid glTF: 1 error");
    expect("#issues [data-severity=error]").containsText("'image/png' does not match");
  }

  /** Clicks a point of the plane z = 1. */
  private void clickAt(double x, double y) {
    page.mouse().click(WIDTH / 2.0 + x * PIXELS_PER_METRE, HEIGHT / 2.0 - y * PIXELS_PER_METRE);
  }
}

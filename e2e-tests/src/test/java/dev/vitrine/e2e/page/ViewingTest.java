package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The ways to move and to look, and the links that keep them. */
class ViewingTest extends PageTest {
  @Test
  void theViewPanelFlattensFliesAndTurnsOnTheJavaScriptBuild() {
    open(
        visit().build(Build.JS), "#model=" + site.serve("/cube.glb", cube(Rgba.RED).glb()) + PLAIN);
    double inPerspective = viewer.awaitLoad().snapshot().covered().width;
    openPanel("view");
    page.check("[data-attribute=orthographic]");
    assertThat(viewer.snapshot().covered().width / inPerspective)
        .as("the near face, 9 m away, shrinks to its size at the target, 10 m away")
        .isCloseTo(0.9, within(0.015));
    page.uncheck("[data-attribute=orthographic]");

    page.selectOption("[data-attribute=camera-mode]", "fly");
    page.mouse().click(WIDTH / 2.0, 100);
    viewer.input().press("w", "w", "d");
    viewer.eval("viewer.jumpCameraToGoal()");
    double step = 0.05 * Math.sqrt(3);
    assertThat(viewer.number("viewer.getCameraTarget().z")).isCloseTo(-2 * step, within(0.001));
    assertThat(viewer.number("viewer.getCameraTarget().x")).isCloseTo(step, within(0.001));

    page.check("[data-attribute=auto-rotate]");
    page.waitForFunction("document.getElementById('viewer').turntableRotation > 0");
    press("Front");
    expect("[data-attribute=auto-rotate]").not().isChecked();
    assertThat(viewer.number("viewer.turntableRotation")).isZero();
  }

  @Test
  void theListsChooseTheClipTheToneMappingAndTheDebugView() {
    GltfBuilder gltf = cube(Rgba.BLACK);
    // It glows and reflects nothing, since an unlit colour is not tone mapped.
    MaterialBuilder glow =
        gltf.material("Glow")
            .color(Rgba.BLACK)
            .metallic(0)
            .khr("specular", "specularFactor", 0)
            .emissive(0.5, 0.5, 0.5);
    NodeBuilder lid = gltf.node("Lid").at(0, 0, 2).mesh(Shapes.plane(1, 1), glow);
    gltf.clip("Stay").channel(lid, "translation", new double[] {0, 1}, 0, 0, 2, 0, 0, 2);
    gltf.clip("Away").channel(lid, "translation", new double[] {0, 3}, 9, 0, 2, 9, 0, 2);
    open(gltf, PLAIN + "&animation-crossfade-duration=0");

    openPanel("light");
    page.selectOption("[data-attribute=tone-mapping]", "neutral");
    // Below its shoulder, PBR Neutral takes 0.04 off a grey.
    expectCentre(Rgba.grey(0.46).toSrgb());

    openPanel("tools");
    page.selectOption("[data-attribute=debug-view]", "emissive");
    expectCentre(Rgba.grey(0.5).toSrgb());

    page.keyboard().press("Escape");
    page.selectOption("#clips", "Away");
    expect("#clock").containsText("/ 3.0 s");
    expectCentre(Rgba.BLACK);
  }

  @Test
  void aLinkKeepsHiddenNodesWeightsSpeedSectionAndTurn() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder kept = gltf.node("Kept").mesh(Shapes.cube(1), paint(gltf, Rgba.RED));
    kept.child("Hidden").at(0, 1.5, 0).mesh(Shapes.cube(1), paint(gltf, Rgba.GREEN));
    gltf.node("Left out").at(0, -1.5, 0).mesh(Shapes.cube(1), paint(gltf, Rgba.WHITE));
    MeshBuilder sail = gltf.mesh();
    sail.primitive()
        .positions(-2, 0, 0, -1, 0, 0, -1, 1, 0)
        .material(paint(gltf, Rgba.BLUE))
        .target(0, -1, 0, 0, 0, 0, 0, 0, 0);
    gltf.node("Back again").mesh(sail);
    gltf.clip("Grow").channel(kept, "scale", new double[] {0, 1}, 1.5, 1.5, 1.5, 2, 2, 2);
    open(gltf, PLAIN);

    page.fill("#scrubber", "0.5");
    page.fill("#scrubber", "0");
    page.selectOption("#speed", "0.25");
    openPanel("scene");
    act("Kept", "Isolate");
    act("Back again", "Show");
    act("Hidden", "Hide");
    page.fill("#morph-sliders input", "0.75");
    openPanel("tools");
    page.selectOption("#section-axis", "0");
    page.fill("#section-position", "0.9");
    viewer.eval("viewer.resetTurntableRotation(0.4)");
    Snapshot shared = viewer.snapshot();

    followSharedLink();
    assertThat(viewer.snapshot().difference(shared)).isLessThan(0.1);
    assertThat(viewer.number("viewer.timeScale")).isEqualTo(0.25);
    openPanel("share");
    assertThat(page.inputValue("#embed-code")).startsWith("<iframe").contains("hide=1", "kiosk");

    viewer.eval(
        "location.hash = 'model=' + arg + '&hide=99+x+0&morph=0/5/1+3'", site.url("/model.glb"));
    page.waitForFunction("document.getElementById('viewer').isNodeHidden('Kept')");
    assertThat(viewer.eval("[viewer.isNodeHidden('Left out'), ...viewer.getMorphWeights(3)]"))
        .isEqualTo(List.of(false, 0));
  }

  @Test
  void onlyAModelWithoutTexturesStartsWithOcclusionAndALinkCanSayNo() {
    String occlusion = "[data-attribute=ambient-occlusion]";
    open(cube(Rgba.RED), PLAIN);
    openPanel("light");
    expect(occlusion).isChecked();
    page.uncheck(occlusion);
    openPanel("view");
    page.check("[data-attribute=show-edges]");

    followSharedLink();
    assertThat(viewer.eval("[viewer.ambientOcclusion, viewer.showEdges]"))
        .isEqualTo(List.of(false, true));
    openPanel("share");
    assertThat(page.inputValue("#embed-code")).contains("show-edges").doesNotContain("occlusion");
    viewer.eval("location.hash = 'model=' + arg", site.url("/model.glb"));
    expect(occlusion).isChecked();

    GltfBuilder textured = new GltfBuilder();
    textured
        .node("Crate")
        .mesh(
            Shapes.cube(2),
            paint(textured, Rgba.WHITE).colorTexture(textured.texture(Picture.solid(Rgba.BLUE))));
    viewer.eval(
        """
        await new Promise((resolve) => {
          viewer.addEventListener('load', resolve);
          location.hash = 'model=' + arg;
        }).then(() => true)""",
        site.serve("/crate.glb", textured.glb()));
    expect(occlusion).not().isChecked();
  }

  private void act(String node, String button) {
    page.click(".node .name:text-is('" + node + "')");
    press(button);
  }
}

package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Gestures;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PresentingTest extends PageTest {
  @Test
  void theLightPanelLightsTheModel() throws IOException {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Mirror").mesh(Shapes.cube(2), gltf.material("Mirror").metallic(1).roughness(0));
    open(gltf, PLAIN);
    openPanel("light");
    expectAccessible();

    page.click("text=Sunset");
    Rgba evening = viewer.snapshot().at(0.5, 0.48);
    assertThat(evening.red()).isGreaterThan(evening.blue() + 0.1);

    viewer
        .input()
        .drop(
            disk, Map.of("green.hdr", new Picture(16, 8, (u, v) -> Rgba.GREEN.times(0.25)).hdr()));
    expect("#own-environment input").isChecked();
    page.fill("[data-attribute=exposure]", "2");
    viewer.snapshot().expect(0.5, 0.5, Rgba.GREEN.times(0.5).toSrgb(), 4);

    page.setInputFiles(
        "#environment-picker",
        Files.write(
            disk.resolve("blue.hdr"), new Picture(16, 8, (u, v) -> Rgba.BLUE.times(0.25)).hdr()));
    expect("#own-environment").hasText("blue.hdr");
    viewer.snapshot().expect(0.5, 0.5, Rgba.BLUE.times(0.5).toSrgb(), 4);

    page.click("text=Black");
    viewer.screenshot().expect(0.02, 0.3, Rgba.BLACK);
    page.check("#skybox");
    viewer.snapshot().expect(0.02, 0.3, Rgba.BLUE.times(0.5).toSrgb(), 4);

    page.keyboard().press("Escape");
    expect("#light-panel").isHidden();
    expect("[aria-controls=light-panel]").isFocused();
  }

  @Test
  void aSharedLinkAndTheEmbedCodeRestoreTheView() {
    GltfBuilder gltf = new GltfBuilder();
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(Shapes.cube(2))
        .material(paint(gltf, Rgba.RED))
        .variant(gltf.variant("Sea & sky"), paint(gltf, Rgba.BLUE));
    gltf.clip("Rise")
        .channel(
            gltf.node("Cube").mesh(mesh), "translation", new double[] {0, 4}, 0, 0, 0, 0, 4, 0);
    open(gltf, PLAIN);

    press("Sea & sky");
    expectCentre(Rgba.BLUE);
    page.click("#play");
    page.waitForFunction("document.getElementById('scrubber').value > 0");
    page.fill("#scrubber", "0.375");
    expect("#clock").hasText("1.5 / 4.0 s");
    expectCentre(Rgba.CLEAR);

    openPanel("view");
    press("Top");
    expectCentre(Rgba.BLUE);
    viewer.input().drag(new Gestures.Stroke(200, 150, 230, 90));
    viewer.eval("viewer.jumpCameraToGoal()");
    Snapshot shared = viewer.snapshot();
    openPanel("share");
    String link = page.inputValue("#share-link");
    String embed = page.inputValue("#embed-code");

    open(link.substring(link.indexOf('#')));
    assertThat(viewer.awaitLoad().snapshot().difference(shared)).isLessThan(0.1);

    site.serve("/embed.html", embed.getBytes(StandardCharsets.UTF_8));
    viewer = visit().openPath("/embed.html").awaitLoad();
    expectCentre(Rgba.BLUE);
  }

  @Test
  void theTurntableVideoPlays() throws IOException {
    viewer =
        visit()
            .size(240, 320)
            .openPath("/index.html#model=" + site.serve("/cube.glb", cube(Rgba.RED).glb()) + PLAIN)
            .awaitLoad();
    page = viewer.page();
    openPanel("share");
    page.selectOption("#video-length", "2");
    Object facts =
        viewer.eval(
            """
            await (async () => {
              const video = Object.assign(document.createElement('video'), { muted: true });
              video.src = URL.createObjectURL(await (await fetch(arg)).blob());
              await video.play();
              await new Promise((resolve) => video.addEventListener('timeupdate', resolve));
              const context = new OffscreenCanvas(1, 1).getContext('2d');
              context.drawImage(video, -120, -160);
              const [red, green] = context.getImageData(0, 0, 1, 1).data;
              return [video.videoWidth, Math.round(video.duration), red > 200 && green < 60];
            })()""",
            site.serve("/turn", download("Record")));
    assertThat(facts).isEqualTo(List.of(240, 2, true));
  }
}

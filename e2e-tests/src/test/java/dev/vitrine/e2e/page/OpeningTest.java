package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpeningTest extends PageTest {
  private static final Rgba DARK_RED = Rgba.of(0.5, 0, 0);

  @Test
  void linksFailuresAndTheBackButton() throws IOException {
    open("");
    expect("#sample-list a").hasCount(5);
    assertThat(site.requests()).noneMatch(request -> request.endsWith(".glb"));
    expectAccessible();

    page.fill("#url", "<b>gone.glb");
    page.keyboard().press("Enter");
    expect("#failure:visible").containsText("Could not open <b>gone.glb");
    expect("#failure-message").containsText("404");
    expectAccessible();

    String red = site.serve("/red.glb", cube(DARK_RED).glb());
    viewer
        .forgetEvents()
        .eval("location.hash = arg", "model=" + red + PLAIN + "&kiosk&with-credentials");
    viewer.awaitLoad();
    expectCentre(DARK_RED.toSrgb());
    expect("#toolbar").isHidden();
    assertThat(viewer.eval("viewer.withCredentials")).isEqualTo(false);

    page.goBack();
    expect("#failure").isVisible();
    page.goBack();
    expect("#welcome").isVisible();
    assertThat(viewer.eval("viewer.loaded")).isEqualTo(false);
  }

  @Test
  void aSlowLinkShowsTheShapeAsTheLinkHasItWithTheProgressOutOfItsWay() {
    GltfBuilder gltf = cube(DARK_RED);
    gltf.node("Cover")
        .mesh(
            Shapes.cube(3),
            paint(gltf, Rgba.BLUE).colorTexture(gltf.texture(Picture.solid(Rgba.WHITE))));
    byte[] glb = gltf.glb();
    Runnable release = site.stall("/slow.glb", glb, glb.length - 8);
    open("#model=slow.glb&hide=1" + PLAIN);
    viewer.await("shape");
    expect("#loading").isVisible();
    viewer.frames(3).screenshot().expect(0.5, 0.5, DARK_RED.toSrgb());

    release.run();
    viewer.awaitLoad();
    expect("#toolbar").isVisible();
    expectCentre(DARK_RED.toSrgb());
  }

  @Test
  void aDropWorksWithoutThePagesScript() {
    site.refuse("/page.js", 404);
    open("");
    viewer.input().drop(disk, Map.of("cube.glb", cube(Rgba.RED).glb()));
    assertThat(viewer.awaitLoad().snapshot().at(0.5, 0.5).alpha()).isEqualTo(1);
  }

  @Test
  void droppedModelsAreChosenAmongAndAskBeforeTheyUseTheNetwork() {
    Site other = otherOrigin().header("Access-Control-Allow-Origin", "*");
    String green = other.serve("/green.png", Picture.solid(Rgba.GREEN).png());
    GltfBuilder remote = new GltfBuilder();
    remote
        .node("Cube")
        .mesh(
            Shapes.cube(2),
            paint(remote, Rgba.WHITE).colorTexture(remote.texture(Picture.solid(Rgba.RED))));
    remote.edit(json -> ((ObjectNode) json.at("/images/0")).removeAll().put("uri", green));
    open("?tone-mapping=none");
    viewer
        .input()
        .drop(
            disk,
            Map.of("kit/blue.glb", cube(Rgba.BLUE).glb(), "kit/more/remote.glb", remote.glb()));
    viewer.awaitLoad();
    expectCentre(Rgba.BLUE);

    page.selectOption("#models", "kit/more/remote.glb");
    viewer.awaitLoad();
    expect("#warnings").containsText("green.png");
    assertThat(other.requests()).isEmpty();

    press("Allow the download");
    viewer.awaitLoad();
    expectCentre(Rgba.GREEN);
    expect("#notice").isHidden();
    assertThat(page.title()).startsWith("remote.glb");

    page.goBack();
    expect("#welcome").isVisible();
    page.setInputFiles("#file-picker", disk.resolve("kit/blue.glb"));
    viewer.awaitLoad();
    expectCentre(Rgba.BLUE);
    openPanel("share");
    expect("#share-local:visible").containsText("A link needs a hosted model");
  }
}

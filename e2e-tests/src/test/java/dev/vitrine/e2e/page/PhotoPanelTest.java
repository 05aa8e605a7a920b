package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PhotoPanelTest extends PageTest {
  @Test
  void itTracesFocusesSavesAndSaysWhenItCannot() throws IOException {
    String model = site.serve("/model.glb", cube(Rgba.RED).glb());
    open(
        visit().onLlvmpipe(),
        "#model=" + model + PLAIN + "&path-tracing-samples=2&debug-view=normals");
    viewer.awaitLoad();
    openPanel("photo");
    expect("#photo-quality").hasValue("2");
    page.check("#path-tracing");
    expect("#tracing-warning").containsText("debug");
    expect("#notice").isHidden();

    viewer.set("debug-view", null);
    press("Focus by a click");
    page.mouse().click(WIDTH / 2.0, 0.28 * HEIGHT);
    assertThat((String) viewer.eval("viewer.cameraFocus")).endsWith(" 1m");
    expect("#tracing-state").hasText("Finished, with 2 samples.");
    expect("#tracing-warning").isHidden();

    press("Save PNG");
    expect("#photo-cancel").isFocused();
    press("Cancel");
    expect("#photo-save").isFocused();
    page.fill("#photo-width", "48");
    page.fill("#photo-height", "32");
    Snapshot saved = Snapshot.decode(download("Save PNG"));
    assertThat(saved.width()).isEqualTo(48);
    saved.expect(0.5, 0.5, Rgba.RED).expect(0, 0, Rgba.CLEAR);
    expectAccessible();

    openPanel("share");
    assertThat(page.inputValue("#share-link"))
        .contains("&path-tracing&", "camera-aperture=0.03", "camera-focus=");
  }
}

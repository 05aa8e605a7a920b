package dev.vitrine.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A page that was written against a release keeps working, so its files are never edited. */
class ReleasedHostPageTest extends BrowserTest {
  @Test
  void aPageThatUsesEveryMemberOfTheFirstReleaseStillWorks() throws IOException {
    for (String name : List.of("host.html", "host.js", "attributes.js")) {
      try (InputStream file = getClass().getResourceAsStream("release-f748143/" + name)) {
        site.serve("/" + name, file.readAllBytes());
      }
    }
    site.serve("/model.glb", ReleasedModel.build().glb());
    site.serve("/", ReleasedModel.build().files("loose"));
    site.serve("/green.png", Picture.solid(Rgba.GREEN).png());
    site.serve("/paint.fx", TestEffects.source("paint").getBytes(UTF_8));

    ViewerPage page = visit().openPath("/host.html");
    assertThat(page.eval("await (await import('/host.js')).brokenPromises()")).isEqualTo(List.of());
  }
}

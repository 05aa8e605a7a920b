package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.SogFiles;
import dev.vitrine.samples.Splat;
import dev.vitrine.samples.SplatFiles;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The splats' converters as they ship, from a link to a picture and on to an export. */
class SplatFormatsTest extends StageTest {
  /** So many at one place that the middle is quite opaque. */
  private static final List<Splat> BLOB =
      Collections.nCopies(100, Splat.at(0.5, 0.5, 0).size(0.1).color(Rgba.RED));

  @Test
  void eachFormatStandsUprightAndExportsAsItShows() {
    expectBlob(stage.show(SplatFiles.ply(BLOB)), 0.75);
    expectBlob(stage.show(SplatFiles.rows(BLOB)), 0.75);
    expectBlob(stage.show(SplatFiles.spz(BLOB, 4)), 0.25);
    stage.site().serve("/scan/", SogFiles.of(BLOB, 2));
    expectBlob(stage.showUrl(stage.site().url("/scan/meta.json")), 0.75);

    Snapshot flipped = stage.set("up-axis", "y").redraw();
    expectBlob(flipped, 0.25);
    byte[] exported = stage.viewer().bytes("await viewer.exportScene()");
    assertThat(stage.show(exported).difference(flipped)).isZero();
  }

  private static void expectBlob(Snapshot picture, double down) {
    picture
        .expect(0.25, down, Rgba.RED)
        .expect(0.75, down, Rgba.CLEAR)
        .expect(0.25, 1 - down, Rgba.CLEAR);
  }
}

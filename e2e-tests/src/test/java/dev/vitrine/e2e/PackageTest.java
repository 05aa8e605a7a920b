package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that are packed into the npm tarball, served with nothing of the site beside them. */
class PackageTest extends BrowserTest {
  private static final Path PACKED = Site.PROJECT.resolve("web/target/package/dist");

  @ParameterizedTest
  @ValueSource(strings = {"vitrine.js", "for-bundlers.js"})
  void eachEntryShowsACompressedModel(String entry) throws IOException {
    try (Stream<Path> files = Files.walk(PACKED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        site.serve("/library/" + PACKED.toUri().relativize(file.toUri()), Files.readAllBytes(file));
      }
    }

    CompressedModels.expectQuadrants(
        visit()
            .size(64, 64)
            .script(site.url("/library/" + entry))
            .attributes(Stage.camera("0deg 90deg"))
            .attribute("tone-mapping", "none")
            .open(CompressedModels.draco())
            .snapshot(),
        3);
    assertThat(PACKED.resolve("vitrine.d.ts")).exists();
  }
}

package dev.vitrine.e2e.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import dev.vitrine.e2e.harness.Chromium;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.gpu.Program;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the tracer's lobes and its sequence on bare WebGL 2, with no viewer. */
class LobeSamplingTest {
  private static final int PIXELS_ACROSS = 384;
  private static final int PATCHES_ACROSS = 8;
  private static final Path PROBE = Site.PROJECT.resolve("e2e-tests/src/test/resources/lobes");
  private static final Path SHADERS =
      Site.PROJECT.resolve("viewer-core/src/main/resources/dev/vitrine");

  private static Page page;

  /** In the order of the probe's numbers. */
  enum Lobe {
    DIFFUSE,
    SPECULAR,
    CLEARCOAT,
    SHEEN,
    DIFFUSE_TRANSMISSION,
    THIN_WALL,
    GLASS
  }

  @BeforeAll
  static void linkProbe() {
    Directives all = new Directives().set("SIDE", PIXELS_ACROSS);
    List.of("CLEARCOAT", "SHEEN", "DIFFUSE_TRANSMISSION", "TRANSMISSION", "REFRACTION")
        .forEach(lobe -> all.enable(lobe, true));
    Program.Source source =
        new Effects(LobeSamplingTest::read)
            .named("probe")
            .source(Effect.DEFAULT_PASS, all.definitions(any -> true));
    page = Chromium.browserOnLlvmpipe().newPage();
    page.evaluate("() => {" + read("probe.js") + "}");
    page.evaluate(
        "shaders => link(shaders)",
        Map.of(
            "vertex",
            source.vertex(),
            "fragment",
            source.fragment(),
            "pixelsAcross",
            PIXELS_ACROSS));
  }

  @AfterAll
  static void closePage() {
    page.close();
  }

  @ParameterizedTest
  @CsvSource({
    "DIFFUSE, 0.7, 1, 0, 1.5",
    "DIFFUSE_TRANSMISSION, 0.7, 1, 0, 1.5",
    "SHEEN, 0.4, 0.6, 0, 1.5",
    "SPECULAR, 0.9, 1, 0, 1.5",
    "SPECULAR, 0.8, 0.35, 0, 1.5",
    "SPECULAR, 0.2, 0.6, 0, 1.5",
    "SPECULAR, 0.6, 0.4, 0.8, 1.5",
    "CLEARCOAT, 0.5, 0.5, 0, 1.5",
    "THIN_WALL, 0.6, 0.5, 0, 1.5",
    "GLASS, 0.7, 0.6, 0, 1.5",
    "GLASS, 0.3, 0.9, 0, 2.4",
    "GLASS, 0.8, 0.6, 0, 0.667",
    "GLASS, 0.4, 0.7, 0.6, 0.667"
  })
  void aLobeIsSampledWithItsDensityAndCarriesItsValue(
      Lobe lobe, double cosView, double roughness, double anisotropy, double eta) {
    Map<String, Object> uniforms =
        Map.of(
            "Lobe",
            lobe.ordinal(),
            "CosView",
            cosView,
            "Roughness",
            roughness,
            "Anisotropy",
            anisotropy,
            "Eta",
            eta);
    Map<?, ?> sums =
        (Map<?, ?>)
            page.evaluate(
                "lobe => tally(lobe)",
                Map.of("uniforms", uniforms, "patchesAcross", PATCHES_ACROSS));
    double[] density = numbers(sums.get("density"));
    double[] value = numbers(sums.get("value"));
    assertThat(Arrays.stream(density).sum()).as("all of the density").isCloseTo(1, within(0.005));
    assertThat(numbers(sums.get("sampled"))).containsExactly(density, within(0.002));
    assertThat(Arrays.stream(value).sum()).as("the albedo").isBetween(0.1, 1.005);
    assertThat(numbers(sums.get("carried"))).containsExactly(value, within(0.002));
  }

  /** That is what makes them a (0, 2)-sequence in base two. */
  @Test
  void aPixelsFirstSamplesPutOnePointInEachCellOfEveryGrid() {
    int count = 128;
    double[] pairs = numbers(page.evaluate("count => firstPairs(count)", count));
    for (int pair = 0; pair < 2; pair++) {
      for (int columns = 1; columns <= count; columns *= 2) {
        Set<List<Integer>> cells = new HashSet<>();
        for (int at = 2 * pair; at < pairs.length; at += 4) {
          cells.add(List.of((int) (pairs[at] * columns), (int) (pairs[at + 1] * count / columns)));
        }
        assertThat(cells).as("in %d columns", columns).hasSize(count);
      }
    }
  }

  private static double[] numbers(Object list) {
    return ((List<?>) list).stream().mapToDouble(each -> ((Number) each).doubleValue()).toArray();
  }

  private static String read(String name) {
    Path file =
        Stream.of(PROBE, SHADERS.resolve("tracer"), SHADERS.resolve("shaders"))
            .map(folder -> folder.resolve(name))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

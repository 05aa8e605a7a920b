package dev.vitrine.e2e.hlsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import dev.vitrine.e2e.harness.Chromium;
import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the compiler's output on bare WebGL 2, with no viewer. */
class HlslPictureTest {
  static final int HEIGHT = 64;

  private static final int WIDTH = 8;
  private static final Path SHADERS = Site.PROJECT.resolve("e2e-tests/src/test/resources/hlsl");

  private static Page page;

  @BeforeAll
  static void openPage() throws IOException {
    page = Chromium.browser().newPage();
    page.evaluate("() => {" + Files.readString(SHADERS.resolve("bare-gl.js")) + "}");
  }

  @AfterAll
  static void closePage() {
    page.close();
  }

  static List<Path> golden() throws IOException {
    return sources(Site.PROJECT.resolve("viewer-core/src/test/resources/dev/vitrine/hlsl/golden"));
  }

  static List<Path> compared() throws IOException {
    return sources(SHADERS.resolve("compared"));
  }

  static List<Path> documented() throws IOException {
    return sources(SHADERS.resolve("documented"));
  }

  @ParameterizedTest
  @MethodSource("golden")
  void theBrowserLinksEachGoldenOutput(Path file) {
    Map<String, Object> shaders = Shaders.compile(file).forPage();
    assertThatNoException()
        .isThrownBy(() -> page.evaluate("shaders => void link(shaders)", shaders));
  }

  @ParameterizedTest
  @MethodSource("compared")
  void drawsWhatGlslangAndSpirvCrossDraw(Path file, @TempDir Path scratch) throws Exception {
    assumeTrue(
        KhronosCompiler.isInstalled(),
        "glslangValidator and spirv-cross are not on the PATH: install glslang-tools and spirv-cross");
    double[] expected = draw(KhronosCompiler.compile(file, scratch));
    double[] actual = draw(Shaders.compile(file));

    assertThat(Arrays.stream(expected).distinct().count())
        .as("different values")
        .isGreaterThan(WIDTH * 4);
    Map<Integer, String> differences = new TreeMap<>();
    for (int i = 0; i < expected.length; i++) {
      if (!(Math.abs(actual[i] - expected[i]) <= 1e-3 * Math.max(1, Math.abs(expected[i])))) {
        differences.putIfAbsent(
            i / 4 / WIDTH,
            "column %d has %s for %s".formatted(i / 4 % WIDTH, actual[i], expected[i]));
      }
    }
    assertThat(differences).as("the rows of " + file.getFileName() + " that differ").isEmpty();
  }

  /** These hold what glslang gets wrong or lacks, with values worked out from HLSL's rules. */
  @ParameterizedTest
  @MethodSource("documented")
  void computesWhatTheDocumentationSays(Path file) throws IOException {
    long checks =
        Files.readAllLines(file).stream().filter(line -> line.startsWith("  CHECK(")).count();
    double[] pixels = draw(Shaders.compile(file));

    for (int i = 0; i < pixels.length; i += 4) {
      assertThat(pixels[i]).as("the line of " + file.getFileName() + " that fails").isZero();
      assertThat(pixels[i + 1]).as("checks that ran").isPositive().isEqualTo((double) checks);
    }
  }

  private static double[] draw(Shaders shaders) {
    List<?> pixels = (List<?>) page.evaluate("shaders => draw(shaders)", shaders.forPage());
    return pixels.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".hlsl")).sorted().toList();
    }
  }
}

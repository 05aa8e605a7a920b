package dev.vitrine.hlsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.hlsl.output.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows every change in the GLSL as a diff. {@code -Dgolden.rewrite} accepts the new output. */
class GoldenTest {
  static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/dev/vitrine/hlsl/golden"))) {
      return files.filter(file -> file.toString().endsWith(".hlsl")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("sources")
  void writesTheGoldenGlsl(Path source) throws IOException {
    Pass pass = Programs.pass(Files.readString(source));
    String glsl =
        "// Vertex\n" + pass.vertex().glsl().text() + "\n// Pixel\n" + pass.pixel().glsl().text();
    Path golden = Path.of(source.toString().replace(".hlsl", ".glsl"));
    if (Boolean.getBoolean("golden.rewrite")) {
      Files.writeString(golden, glsl);
    }
    assertThat(glsl).isEqualToNormalizingNewlines(Files.readString(golden));
  }
}

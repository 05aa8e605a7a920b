package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.StageTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoModelsTest extends StageTest {
  private static final Path SAMPLES = Site.DIST.resolve("samples");

  static List<String> files() throws IOException {
    return new ObjectMapper()
        .readTree(SAMPLES.resolve("index.json").toFile())
        .findValuesAsText("file");
  }

  @Test
  void theKhronosValidatorHasNoErrorOrWarning() throws IOException, InterruptedException {
    assertThat(KhronosValidator.complaints(files().stream().map(SAMPLES::resolve).toList()))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachIsSmallAndShowsWithoutAWarning(String file) throws IOException {
    byte[] model = Files.readAllBytes(SAMPLES.resolve(file));
    assertThat(model.length).isLessThan(650_000);
    Stage.camera("").keySet().forEach(name -> stage.set(name, null));
    assertThat(stage.show(model).covered().width).isGreaterThan(Stage.SIZE / 3);
    assertThat(stage.viewer().warnings()).isEmpty();
  }
}

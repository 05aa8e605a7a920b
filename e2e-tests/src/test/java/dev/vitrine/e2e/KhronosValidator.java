package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The official glTF validator, run by Node. */
final class KhronosValidator {
  private KhronosValidator() {}

  /** Its errors and warnings, a line each. */
  static String complaints(List<Path> files) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "node",
                Site.PROJECT.resolve("e2e-tests/src/test/resources/validate.mjs").toString()));
    files.forEach(file -> command.add(file.toString()));
    Process validator = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(validator.waitFor()).as(output).isZero();
    return output;
  }
}

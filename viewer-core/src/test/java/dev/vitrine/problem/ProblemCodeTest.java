package dev.vitrine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ProblemCodeTest {
  private static final Pattern FULL_ROW =
      Pattern.compile("(?m)^\\| `([a-z0-9-]+)` (?:\\| [^|\\n]+ ){3}\\|$");

  @Test
  void theManualGivesEachCodeAKindAMeaningAndARemedy() throws IOException {
    String manual = Files.readString(Path.of("../docs/errors.md"));
    assertThat(FULL_ROW.matcher(manual).results().map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(ProblemCode.values()).map(ProblemCode::id).toList());
  }
}

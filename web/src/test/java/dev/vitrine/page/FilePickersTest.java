package dev.vitrine.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Under an {@code accept} list iOS greys out every file whose type it does not know, whatever the
 * list says, and it knows neither {@code .hdr} nor the model formats. So no picker has a list:
 * files are told by their content.
 */
class FilePickersTest {
  private static final Pattern PICKER =
      Pattern.compile("<input\\b[^>]*\\btype=[\"']?file\\b[^>]*>");

  @Test
  void noPickerOfThePageOrTheExamplesHasAnAcceptList() throws IOException {
    List<String> pickers = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(html|js)")).toList()) {
        PICKER
            .matcher(Files.readString(file))
            .results()
            .map(MatchResult::group)
            .forEach(pickers::add);
      }
    }
    assertThat(pickers)
        .anyMatch(picker -> picker.contains("environment-picker"))
        .noneMatch(picker -> picker.matches("(?s).*\\saccept\\s*=.*"));
  }
}

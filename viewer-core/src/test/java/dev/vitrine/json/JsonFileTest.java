package dev.vitrine.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFileTest {
  private final List<String> warnings = new ArrayList<>();

  private Json read(byte[] file) {
    return JsonFile.read(
            "a.gltf",
            Bytes.of(file),
            JacksonJson::parse,
            (code, message) -> warnings.add(code.id() + ": " + message),
            new ManualScheduler(),
            new Cancellation())
        .result();
  }

  private Json read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"a\": 1~ \"b\": 2}   | line 2, column 2 there should be a comma or }",
        "{\"é色\" 1}            | line 1, column 7 there should be a colon",
        "{\"a\": [1, ]}         | line 1, column 11 there should be a value",
        "{\"a\": {}, }          | line 1, column 11 there should be a name",
        "{\"a\": NaN}           | line 1, column 7 there should be a value",
        "{\"a\": \"C:\\maps\"}  | line 1, column 11 there should be a closing quote or a valid escape",
        "{\"a\": [-1.5e+3}      | line 1, column 15 there should be a comma or ]",
        "{\"a\": true}, \"b\": 1} | line 1, column 12 there should be nothing more",
        "{~~\"a\": [nu          | line 3, column 7",
        "{~\"a\": \"b           | cut short at line 2, column 8"
      })
  void saysWhereTheTextIsBroken(String text, String message) {
    String lines = text.replace('~', '\n');
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(message);
    assertThatThrownBy(() -> read(lines.getBytes(StandardCharsets.UTF_16)))
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepNestingButNotBracketsInText() {
    assertThat(read("[".repeat(256) + "]".repeat(256)).size()).isEqualTo(1);
    assertThat(read("[\"" + "[".repeat(300) + "\"]").size()).isEqualTo(1);
    assertThatThrownBy(() -> read("[".repeat(257)))
        .hasMessageContaining("deeper than the limit of 256");
  }

  @Test
  void aStrayByteIsGuessedAloneAndWithAWarning() {
    byte[] file = "[\"色😀\",\n\"W?rfel ? é\"]".getBytes(StandardCharsets.UTF_8);
    file[Signature.text(file).indexOf('?')] = (byte) 0xfc;
    file[Signature.text(file).indexOf('?')] = (byte) 0x80;
    Json json = read(file);
    assertThat(List.of(json.item(0).text(), json.item(1).text()))
        .containsExactly("色😀", "Würfel € é");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("encoding-guessed", "line 2, column 3");
  }

  @Test
  void neitherACharacterAcrossWindowsNorBytesAfterTheEndAreStrays() {
    String name = "x".repeat(JsonText.WINDOW_UNITS - 3) + "色";
    byte[] file = ("[\"" + name + "\"]?").getBytes(StandardCharsets.UTF_8);
    file[file.length - 1] = (byte) 0xff;
    assertThat(read(file).item(0).text()).isEqualTo(name);
    assertThat(warnings).isEmpty();
  }

  /** In Shift JIS the second byte of some characters is a backslash. */
  @Test
  void anEncodingThatBreaksTheSyntaxIsNamedAsTheLikelyCause() {
    assertThatThrownBy(() -> read("[\"表面\"]".getBytes(Charset.forName("Shift_JIS"))))
        .hasMessageContainingAll("line 1", "not UTF-8");
  }

  @Test
  void followsAnEscapeAcrossWindows() {
    String filler = "x".repeat(JsonText.WINDOW_UNITS - 3);
    assertThat(read("[\"" + filler + "\\\"]\"]junk").item(0).text()).isEqualTo(filler + "\"]");
  }
}

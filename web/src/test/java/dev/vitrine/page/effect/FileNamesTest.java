package dev.vitrine.page.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({"RAMP.png, Ramp, Ramp", "wood.png, Noise, Ramp", "wood.png, Noise Ramp, Noise"})
  void anImageGoesToItsNamesakeOrElseWhereThereIsNone(String file, String filled, String texture) {
    assertThat(FileNames.textureFor(file, List.of("Noise", "Ramp"), Set.of(filled.split(" "))))
        .isEqualTo(texture);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "px nx py ny pz nz",
        "sky_Right sky_Left sky_Top sky_Bottom sky_Front sky_Back",
        "0 1 2 3 4 5"
      })
  void facesAreOrderedByTheirSides(String stems) {
    List<String> ordered = Arrays.stream(stems.split(" ")).map(stem -> stem + ".jpg").toList();
    assertThat(ordered.stream().sorted(Comparator.reverseOrder()).sorted(FileNames::compareAsFaces))
        .containsExactlyElementsOf(ordered);
  }
}

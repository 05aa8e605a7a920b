package dev.vitrine.page.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.page.space.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
  private static final Vector CENTRE = new Vector(0, 10, 0);
  private static final Vector SIZE = new Vector(2, 4, 8);

  @ParameterizedTest
  @CsvSource({
    "0, 0.5, false, 1 0 0 0",
    "1, 0.75, false, 0 1 0 11",
    "1, 0.75, true, 0 -1 0 -11",
    "2, 0, false, 0 0 1 -4"
  })
  void isWrittenAsAPlaneAndReadBack(int axis, double share, boolean flipped, String plane) {
    Section section = new Section(axis, share, flipped);
    assertThat(section.attribute(CENTRE, SIZE)).isEqualTo(plane);
    assertThat(Section.of(plane, CENTRE, SIZE)).isEqualTo(section);
  }

  @Test
  void aSlantedPlaneHasNoAxis() {
    assertThat(Section.of("1 1 0 2", CENTRE, SIZE)).isNull();
  }
}

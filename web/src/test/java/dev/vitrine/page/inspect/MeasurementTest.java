package dev.vitrine.page.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.page.space.Vector;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  @Test
  void aThirdPointStartsANewDistance() {
    Measurement distance = new Measurement(Measurement.Kind.DISTANCE);
    distance.add(new Vector(1, 1, 1));
    distance.add(new Vector(4, 5, 1));
    assertThat(distance.text()).isEqualTo("5 m");
    distance.add(new Vector(0, 0, 0));
    assertThat(distance.points()).containsExactly(new Vector(0, 0, 0));
  }

  @Test
  void anAngleIsAtItsSecondPointAndIgnoresARepeatedOne() {
    Measurement angle = new Measurement(Measurement.Kind.ANGLE);
    angle.add(new Vector(3, 0, 0));
    angle.add(new Vector(1, 0, 0));
    angle.add(new Vector(1, 0, 0));
    angle.add(new Vector(0, 1, 0));
    assertThat(angle.text()).isEqualTo("135°");
  }
}

package dev.vitrine.samples.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class OcclusionTest {
  @Test
  void nothingHidesTheSkyFromASphere() {
    assertThat(Arrays.stream(Occlusion.openness(Shapes.sphere(1, 24))).min().orElseThrow())
        .isGreaterThan(0.98);
  }

  @Test
  void aBallHidesItsShareOfTheSky() {
    // A sphere of radius r, straight above at a distance d, takes (r / d)² of the cosine-weighted
    // sky.
    Shape speck = Shapes.plane(0.01, 0.01).rotated(-90, 1, 0, 0);
    double[] openness = Occlusion.openness(speck.plus(Shapes.sphere(1).moved(0, 2, 0)));
    assertThat(openness[0]).isCloseTo(0.75, within(0.03));
  }
}

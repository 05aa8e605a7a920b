package dev.vitrine.effect.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SmoothNormalsTest {
  @Test
  void verticesInOnePlaceShareTheSumOfTheirTriangles() {
    // One triangle faces +Z and one, twice as large, +X. They meet along the Y axis.
    float[] positions = {0, 0, 0, 1, 0, 0, 0, 1, 0, -0f, 0, 0, 0, 1, 0, 0, 0, 2};
    assertThat(SmoothNormals.of(positions, new int[] {0, 1, 2, 3, 4, 5}))
        .containsExactly(
            new float[] {2, 0, 1, 0, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 0}, within(0f));
  }
}

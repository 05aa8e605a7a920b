package dev.vitrine.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleTreeTest {
  /** Triangle i covers x from i to past i + 1.5, at a height of i: each overlaps the one before. */
  @ParameterizedTest
  @ValueSource(ints = {1, 32, 33, 513, 1500})
  void aRayFromAboveMeetsTheUpperOfTwoTrianglesInAnyLeaf(int count) {
    float[] positions = new float[count * 9];
    for (int i = 0; i < count; i++) {
      System.arraycopy(new float[] {i, 0, i, i + 2, 0, i, i, 1, i}, 0, positions, i * 9, 9);
    }
    TriangleTree tree = new TriangleTree(positions, IntStream.range(0, count * 3).toArray());
    for (int i = 0; i < count; i++) {
      Ray ray = new Ray();
      ray.origin.set(i + 0.25, 0.1, count);
      ray.direction.set(0, 0, -1);
      assertThat(tree.cast(ray, false).a()).isEqualTo(3 * i);
    }
  }

  @Test
  void trianglesThatLieOnOneAnotherArePartedAllTheSame() {
    float[] positions = {0, 0, 0, 1, 0, 0, 0, 1, 0};
    int[] corners = IntStream.range(0, 30_000).map(corner -> corner % 3).toArray();
    Ray ray = new Ray();
    ray.origin.set(0.25, 0.5, 2);
    ray.direction.set(0, 0, -1);
    assertThat(new TriangleTree(positions, corners).cast(ray, false))
        .isEqualTo(new TriangleTree.Spot(0, 1, 2, 0.25, 0.5));
    assertThat(ray.far).isEqualTo(2);
  }
}

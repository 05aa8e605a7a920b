package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexSetTest {
  private static final int VERTICES = 50_000;

  /** Interleaved, with each vertex holding its own number in the middle of three. */
  private final Elements stream =
      new Elements(
          Bytes.ofInts(
              IntStream.range(0, 3 * VERTICES).map(i -> i % 3 == 1 ? i / 3 : -1).toArray()),
          4,
          12,
          VERTICES,
          1,
          ComponentType.UNSIGNED_INT,
          false);

  @ParameterizedTest
  @ValueSource(doubles = {0.0005, 0.01, 0.999, 1})
  void selectsItsVerticesHoweverThinlyTheyLie(double share) {
    Random random = new Random(1);
    BitSet marks = new BitSet();
    IntStream.range(0, VERTICES - 7).filter(i -> random.nextDouble() < share).forEach(marks::set);
    int[] vertices = marks.stream().map(bit -> bit + 7).toArray();
    VertexSet set = VertexSet.of(marks, 7);
    assertThat(set.select(stream).toInts()).isEqualTo(vertices);
    assertThat(set.slice(2, 2).select(stream).toInts()).containsExactly(vertices[2], vertices[3]);
    assertThat(set.toPlaces(new int[] {vertices[5], vertices[0]})).containsExactly(5, 0);
  }

  @Test
  void consecutiveVerticesAreReadInPlace() {
    BitSet marks = new BitSet();
    marks.set(10, 20);
    assertThat(VertexSet.of(marks, 0).select(stream).bytes()).isSameAs(stream.bytes());
  }

  @Test
  void takesInVerticesAddedAtTheEnd() {
    assertThat(VertexSet.range(1, 2).plus(3, 1).select(stream).toInts()).containsExactly(1, 2, 3);
    assertThat(VertexSet.range(1, 2).plus(8, 2).select(stream).toInts())
        .containsExactly(1, 2, 8, 9);
  }
}

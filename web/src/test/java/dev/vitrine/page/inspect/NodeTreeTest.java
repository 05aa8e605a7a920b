package dev.vitrine.page.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeTreeTest {
  private final NodeTree car =
      new NodeTree(
          List.of("Front wheel", "Car", "", "Rear Wheel", "Axle", "Road"),
          new int[] {4, -1, 1, 4, 1, -1});

  @Test
  void childrenFollowTheirParentWhateverTheFilesOrder() {
    assertThat(rows(car))
        .containsExactly("Car", "Node 2", "Axle", "Front wheel", "Rear Wheel", "Road");
    assertThat(car.depth(3)).isEqualTo(2);
  }

  @Test
  void aClosedNodeHidesItsDescendantsUntilOneIsRevealed() {
    car.setOpen(4, false);
    car.setOpen(1, false);
    assertThat(rows(car)).containsExactly("Car", "Road");
    assertThat(car.rowOf(3)).isEqualTo(NodeTree.NONE);
    car.reveal(3);
    assertThat(car.rowOf(3)).isEqualTo(4);
  }

  @Test
  void aSearchLooksInsideClosedNodesAndIgnoresCase() {
    car.setOpen(1, false);
    car.search(" WHEEL");
    assertThat(rows(car)).containsExactly("Front wheel", "Rear Wheel");
    assertThat(car.depth(3)).isZero();
  }

  @Test
  void aLongChainNeedsNoRecursion() {
    int length = 200_000;
    NodeTree chain =
        new NodeTree(Collections.nCopies(length, ""), IntStream.range(-1, length - 1).toArray());
    assertThat(chain.rowCount()).isEqualTo(2);
    chain.reveal(length - 1);
    assertThat(chain.rowCount()).isEqualTo(length);
  }

  private static List<String> rows(NodeTree tree) {
    return IntStream.range(0, tree.rowCount())
        .mapToObj(row -> tree.name(tree.nodeAt(row)))
        .toList();
  }
}

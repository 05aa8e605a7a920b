package dev.vitrine.trace.still;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Rect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileGridTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 32", "512, 513, 32", "8192, 8192, 8", "8191, 3, 0", "897, 1345, 32"})
  void tilesFillThePictureFromItsTopLeftAndEachSeesItsApron(int width, int height, int apron) {
    TileGrid grid = new TileGrid(width, height, apron);
    int left = 0;
    int top = height;
    for (int tile = 0; tile < grid.count(); tile++) {
      Rect kept = grid.kept(tile);
      Rect traced = grid.traced(tile);
      assertThat(kept.x()).isEqualTo(left);
      assertThat(kept.y() + kept.height()).isEqualTo(top);
      assertThat(traced.x()).isEqualTo(Math.max(left - apron, 0));
      assertThat(traced.y()).isEqualTo(Math.max(kept.y() - apron, 0));
      assertThat(traced.x() + traced.width())
          .isEqualTo(Math.min(left + kept.width() + apron, width));
      assertThat(traced.y() + traced.height()).isEqualTo(Math.min(top + apron, height));
      assertThat(Math.max(traced.width(), traced.height()))
          .isLessThanOrEqualTo(TileGrid.LONGEST_SIDE);
      left = (left + kept.width()) % width;
      top = left == 0 ? kept.y() : top;
    }
    assertThat(left).isZero();
    assertThat(top).isZero();
  }
}

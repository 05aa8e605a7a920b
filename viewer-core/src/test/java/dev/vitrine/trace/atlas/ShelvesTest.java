package dev.vitrine.trace.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Rect;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShelvesTest {
  private static boolean overlap(Rect one, Rect other) {
    return one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width()
        && one.y() < other.y() + other.height()
        && other.y() < one.y() + one.height();
  }

  @Test
  void eachRectangleHasAPlaceOfItsOwnWithinAPage() {
    Random random = new Random(3);
    List<Rect> sizes =
        Stream.generate(() -> Rect.ofSize(random.nextInt(3, 1025), random.nextInt(3, 1025)))
            .limit(60)
            .toList();
    Shelves shelves = new Shelves(sizes, 2048);
    assertThat(Math.max(shelves.width(), shelves.height())).isLessThanOrEqualTo(2048);
    for (int i = 0; i < sizes.size(); i++) {
      Shelves.Spot spot = shelves.spot(i);
      Rect area = spot.area();
      assertThat(Rect.ofSize(area.width(), area.height())).isEqualTo(sizes.get(i));
      assertThat(area.x() + area.width()).isLessThanOrEqualTo(shelves.width());
      assertThat(area.y() + area.height()).isLessThanOrEqualTo(shelves.height());
      assertThat(spot.page()).isLessThan(shelves.pages());
      for (int j = 0; j < i; j++) {
        assertThat(spot.page() == shelves.spot(j).page() && overlap(area, shelves.spot(j).area()))
            .isFalse();
      }
    }
  }

  @Test
  void oneMapTooManyForAPageDoesNotDoubleTheMemory() {
    Shelves shelves = new Shelves(Collections.nCopies(17, Rect.ofSize(2050, 2050)), 8320);
    assertThat((double) shelves.width() * shelves.height() * shelves.pages())
        .isEqualTo(20 * 2050.0 * 2050);
  }
}

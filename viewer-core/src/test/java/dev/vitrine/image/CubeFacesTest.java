package dev.vitrine.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.gpu.Pixels;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubeFacesTest {
  private record Region(int left, int top, int width, int height) implements Pixels.Bitmap {
    @Override
    public Pixels.Bitmap region(int x, int y, int columns, int rows) {
      return new Region(x, y, columns, rows);
    }
  }

  private static Pixels image(int width, int height) {
    return new Region(0, 0, width, height);
  }

  @ParameterizedTest
  @CsvSource({
    "12, 2, 0:0 2:0 4:0 6:0 8:0 10:0",
    "2, 12, 0:0 0:2 0:4 0:6 0:8 0:10",
    "8, 6, 4:2 0:2 2:0 2:4 2:2 6:2",
    "2, 2, 0:0 0:0 0:0 0:0 0:0 0:0"
  })
  void oneImageIsCutByItsShape(int width, int height, String corners) {
    assertThat(CubeFaces.of("Sky", List.of(image(width, height))))
        .allMatch(face -> face.width() == 2 && face.height() == 2)
        .extracting(face -> ((Region) face).left() + ":" + ((Region) face).top())
        .containsExactly(corners.split(" "));
  }

  @Test
  void anythingButSixEqualSquaresIsRefused() {
    Pixels square = image(4, 4);
    for (List<Pixels> images :
        List.of(
            List.of(image(8, 4)),
            List.of(square, square),
            List.of(square, square, square, square, square, image(2, 2)),
            List.of(image(4096, 4096)))) {
      assertThatThrownBy(() -> CubeFaces.of("Sky", images))
          .hasMessageContaining("Sky is a cube texture");
    }
  }
}

package dev.vitrine.render.ibl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The table is what keeps energy: a lobe may never send back more than a white furnace gives it.
 */
class AlbedoTableTest {
  private static final int LAST = AlbedoTable.SIZE - 1;
  private static final AlbedoTable TABLE = AlbedoTable.compute();

  /** The whole lobe's share of F0, in channel 0, or of F90. */
  private static double read(int row, int column, int channel) {
    return IntStream.range(0, GgxSlices.COUNT)
        .mapToDouble(slice -> TABLE.get(slice, row, column, channel))
        .sum();
  }

  private static double cosine(int column) {
    return Math.pow((double) column / LAST, 2);
  }

  @Test
  void noLobeReflectsMoreThanArrives() {
    for (int row = 0; row <= LAST; row++) {
      for (int column = 0; column <= LAST; column++) {
        assertThat(read(row, column, 0) + read(row, column, 1))
            .as("GGX at %d, %d", row, column)
            .isBetween(0.25, 1.0001);
        assertThat(TABLE.get(AlbedoTable.SHEEN_ALBEDO, row, column, 0))
            .as("sheen at %d, %d", row, column)
            .isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void aMirrorLosesNothingAndFollowsSchlick() {
    for (int column = 1; column <= LAST; column++) {
      double grazing = Math.pow(1 - cosine(column), 5);
      assertThat(read(0, column, 0)).isCloseTo(1 - grazing, within(1e-3));
      assertThat(read(0, column, 1)).isCloseTo(grazing, within(1e-3));
    }
  }

  @Test
  void eachSliceOfAMirrorReadsTheMirrorDirectionUnblurred() {
    for (int slice = 0; slice < GgxSlices.COUNT; slice++) {
      for (int column = 0; column <= LAST; column++) {
        assertThat(TABLE.get(slice, 0, column, 2)).isCloseTo(1, within(1e-5));
        assertThat(TABLE.get(slice, 0, column, 3)).isZero();
      }
    }
  }

  @Test
  void everyValueFitsAHalfFloatWithBitsToSpare() {
    for (int band = 0; band <= AlbedoTable.SHEEN_WEIGHTS; band++) {
      for (int cell = 0; cell < AlbedoTable.SIZE * AlbedoTable.SIZE * 4; cell++) {
        int row = cell / 4 / AlbedoTable.SIZE;
        int column = cell / 4 % AlbedoTable.SIZE;
        assertThat(TABLE.get(band, row, column, cell % 4))
            .as("band %d at %d, %d", band, row, column)
            .isBetween(-8.0, 8.0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"12, 31", "16, 12", "16, 24", "24, 18", "31, 8", "31, 31"})
  void aWhiteFurnaceSumsTheSpecifiedBrdfToTheSame(int row, int column) {
    assertThat(read(row, column, 0) + read(row, column, 1))
        .isCloseTo(furnace(Math.pow((double) row / LAST, 4), cosine(column)), within(0.01));
  }

  /** Sums glTF's specular BRDF, without Fresnel, over an even grid of directions. */
  private static double furnace(double alphaSquared, double cosView) {
    int steps = 400;
    Vector3d view = new Vector3d(Math.sqrt(1 - cosView * cosView), 0, cosView);
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double cosLight = (i + 0.5) / steps;
      double sinLight = Math.sqrt(1 - cosLight * cosLight);
      double visibility =
          0.5
              / (cosLight * Math.sqrt(alphaSquared + (1 - alphaSquared) * cosView * cosView)
                  + cosView * Math.sqrt(alphaSquared + (1 - alphaSquared) * cosLight * cosLight));
      for (int j = 0; j < steps; j++) {
        double turn = 2 * Math.PI * (j + 0.5) / steps;
        double cosHalf =
            new Vector3d(sinLight * Math.cos(turn), sinLight * Math.sin(turn), cosLight)
                .add(view)
                .normalize()
                .z;
        sum +=
            alphaSquared
                / (Math.PI * Math.pow(cosHalf * cosHalf * (alphaSquared - 1) + 1, 2))
                * visibility
                * cosLight;
      }
    }
    return sum * 2 * Math.PI / (steps * steps);
  }
}

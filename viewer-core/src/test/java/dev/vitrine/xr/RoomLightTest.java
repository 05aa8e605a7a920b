package dev.vitrine.xr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class RoomLightTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 32;

  private final RoomLight light = new RoomLight();
  private final Matrix4d probe = new Matrix4d();

  /** The same radiance from all round, and a white lamp along the probe's +X. */
  private LightEstimate estimate(double ambient, double lamp) {
    List<Vector3dc> harmonics = new ArrayList<>(Collections.nCopies(9, new Vector3d()));
    harmonics.set(0, new Vector3d(ambient * Math.sqrt(4 * Math.PI)));
    return new LightEstimate(probe, harmonics, new Vector3d(1, 0, 0), new Vector3d(lamp));
  }

  /** Of red, on a surface with this normal. */
  private static double irradiance(String url, double x, double y, double z) {
    byte[] file = Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1));
    double sum = 0;
    int at = file.length - 4 * WIDTH * HEIGHT;
    for (int row = 0; row < HEIGHT; row++) {
      double polar = Math.PI * (row + 0.5) / HEIGHT;
      for (int column = 0; column < WIDTH; column++, at += 4) {
        double azimuth = 2 * Math.PI * ((column + 0.5) / WIDTH - 0.5);
        double cosine =
            Math.sin(polar) * (x * Math.cos(azimuth) + z * Math.sin(azimuth)) + y * Math.cos(polar);
        double radiance = Math.scalb((double) (file[at] & 255), (file[at + 3] & 255) - 136);
        sum += radiance * Math.max(cosine, 0) * Math.sin(polar);
      }
    }
    return sum * 2 * Math.PI * Math.PI / (WIDTH * HEIGHT);
  }

  @Test
  void evenLightGivesPiTimesItsRadiance() {
    String url = light.panoramaOf(estimate(0.4, 0));
    assertThat(irradiance(url, 0, 1, 0)).isCloseTo(0.4 * Math.PI, withinPercentage(1));
    assertThat(irradiance(url, 0, 0, -1)).isCloseTo(0.4 * Math.PI, withinPercentage(1));
  }

  @Test
  void theLampKeepsItsStrengthAndTurnsWithTheProbe() {
    probe.rotationY(Math.PI / 2);
    String url = light.panoramaOf(estimate(0, 3));
    assertThat(irradiance(url, 0, 0, -1)).isCloseTo(3, withinPercentage(2));
    assertThat(irradiance(url, 0, 0, 1)).isZero();
  }

  @Test
  void smallChangesArePassedOverUntilTheyAddUp() {
    assertThat(light.panoramaOf(estimate(1, 0))).isNotNull();
    assertThat(light.panoramaOf(estimate(1.1, 0))).isNull();
    assertThat(light.panoramaOf(estimate(1.2, 0))).isNotNull();
  }
}

package dev.vitrine.render.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Box;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import org.junit.jupiter.api.Test;

/** The eye is at the origin and looks down -Z, with a square view of 90 degrees. */
class DepthRangeTest {
  private final Viewpoint eye = new Viewpoint();
  private final DepthRange range = new DepthRange();

  private void measure(Box... boxes) {
    range.begin(eye, ViewWindow.centered(1));
    for (Box box : boxes) {
      range.add(box);
    }
    range.finish(true);
  }

  private static Box box(
      double x0, double y0, double nearest, double x1, double y1, double farthest) {
    Box box = new Box();
    box.add(x0, y0, -nearest);
    box.add(x1, y1, -farthest);
    return box;
  }

  @Test
  void planesHugWhatIsInViewAndIgnoreTheRest() {
    Box beside = box(9000, 0, 5000, 9001, 1, 5001);
    Box behind = box(-1, -1, -9, 1, 1, -8);
    measure(box(-1, -1, 10, 1, 1, 12), beside, behind);
    assertThat(range.slices()).isOne();
    assertThat(range.nearOf(0)).isBetween(9.8, 10.0);
    assertThat(range.farOf(0)).isBetween(12.0, 12.2);
  }

  /** A corner of the view meets the floor at a depth of 15, and the bound is 15 over root 3. */
  @Test
  void aFloorThatRunsBeneathTheEyeIsAsFarAsItIsBelow() {
    measure(box(-100, -15, -100, 100, -15, 100));
    assertThat(range.nearOf(0)).isBetween(8.0, 15.0);
  }

  @Test
  void insideAHugeBoxTheFocusIsSeenAndEachSliceIsPrecise() {
    eye.setFocus(0.3);
    measure(box(-5000, -1, -1, 5000, 1, 7000));
    assertThat(range.nearOf(0)).isLessThan(0.01);
    assertThat(range.farOf(range.slices() - 1)).isGreaterThan(7000);
    for (int slice = 0; slice < range.slices(); slice++) {
      assertThat(range.farOf(slice) / range.nearOf(slice)).isLessThan(501);
      if (slice > 0) {
        assertThat(range.nearOf(slice)).isLessThanOrEqualTo(range.farOf(slice - 1));
      }
    }
  }

  @Test
  void aFilesCameraCutsEvenAtZero() {
    eye.setOrthographic(1);
    eye.setClipping(0, 3);
    measure(box(-1, -1, -2, 1, 1, 5));
    assertThat(range.nearOf(0)).isZero();
    assertThat(range.farOf(0)).isEqualTo(3);
  }

  @Test
  void anOrbitingOrthographicViewSeesBehindItsEye() {
    eye.setOrthographic(1);
    eye.setFocus(1);
    measure(box(-1, -1, -2, 1, 1, 5));
    assertThat(range.nearOf(0)).isLessThan(-2);
  }

  @Test
  void withNothingInViewThePlanesStillMakeAFrustum() {
    measure();
    assertThat(range.nearOf(0)).isPositive().isLessThan(range.farOf(0));
    assertThat(range.farOf(0)).isFinite();
  }
}

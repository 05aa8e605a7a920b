package dev.vitrine.page.inspect;

import dev.vitrine.page.space.Vector;
import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.List;

/** The points of a distance or of an angle. A point after the last starts a new measurement. */
public final class Measurement {
  /** What can be measured. */
  public enum Kind {
    DISTANCE(List.of("Click the first point.", "Click the second point.")),
    ANGLE(
        List.of(
            "Click a point on one arm.", "Click the corner.", "Click a point on the other arm."));

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> prompts;

    Kind(List<String> prompts) {
      this.prompts = prompts;
    }
  }

  private final Kind kind;
  private final List<Vector> points = new ArrayList<>();

  public Measurement(Kind kind) {
    this.kind = kind;
  }

  public void add(Vector point) {
    if (isComplete()) {
      points.clear();
    }
    // An arm of no length has no direction.
    if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
      points.add(point);
    }
  }

  public List<Vector> points() {
    return points;
  }

  public boolean isComplete() {
    return points.size() == kind.prompts.size();
  }

  /** The result, or what to do next. */
  public String text() {
    if (!isComplete()) {
      return kind.prompts.get(points.size());
    }
    if (kind == Kind.DISTANCE) {
      return Figures.metres(points.get(0).distance(points.get(1)));
    }
    Vector arm = points.get(0).minus(points.get(1));
    return Figures.rounded(Math.toDegrees(arm.angle(points.get(2).minus(points.get(1)))), 1) + "°";
  }

  /** Where the result of a complete measurement is written. */
  public Vector labelPoint() {
    return kind == Kind.ANGLE ? points.get(1) : points.get(0).halfwayTo(points.get(1));
  }
}

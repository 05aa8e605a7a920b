package dev.vitrine.convert.mesh;

import org.joml.Vector3d;

/**
 * Turns a fan over a concave polygon into as many triangles that stay inside it. The polygon may
 * touch itself, as one with a bridge to a hole does. One that crosses itself still gets its count
 * of triangles.
 */
final class EarClipper {
  // Clipping is quadratic, so a mesh is allowed steps in proportion to its size, and these to start
  // with.
  private static final double FREE_STEPS = 5e8;
  private static final double STEPS_PER_CORNER = 200;

  private final Positions positions;
  private final Corners triangles;
  private final Corners outline = new Corners();
  private final Vector3d normal = new Vector3d();
  private final IntList reflex = new IntList();
  private final IntList clipped = new IntList();
  private double stepsLeft = FREE_STEPS;

  // The outline seen along its normal, so that it runs counter-clockwise, as a ring of what is left
  // of it.
  private double[] x = new double[0];
  private double[] y = new double[0];
  private int[] before = new int[0];
  private int[] after = new int[0];

  EarClipper(Positions positions, Corners triangles) {
    this.positions = positions;
    this.triangles = triangles;
  }

  /** Takes the fan's first corner. False if it is left as it is for want of steps. */
  boolean recut(int start, int sides) {
    stepsLeft += STEPS_PER_CORNER * sides;
    outline.clear();
    for (int i = 0; i < sides; i++) {
      outline.add(triangles, start + (i < 2 ? i : 3 * (i - 2) + 2));
    }
    flatten(sides);
    reflex.clear();
    boolean concave = false;
    for (int i = 0; i < sides; i++) {
      double turn = turn(before[i], i, after[i]);
      concave |= turn < 0;
      if (turn <= 0) {
        reflex.add(i);
      }
    }
    if (!concave) {
      return true;
    }
    if (!clip(sides)) {
      return false;
    }
    for (int i = 0; i < clipped.size(); i++) {
      triangles.set(start + i, outline, clipped.get(i));
    }
    return true;
  }

  private void flatten(int sides) {
    if (x.length < sides) {
      x = new double[2 * sides];
      y = new double[2 * sides];
      before = new int[2 * sides];
      after = new int[2 * sides];
    }
    normal.zero();
    for (int i = 0; i < sides; i++) {
      before[i] = i == 0 ? sides - 1 : i - 1;
      after[i] = i == sides - 1 ? 0 : i + 1;
      normal.add(newell(i, 1, 2), newell(i, 2, 0), newell(i, 0, 1));
    }
    int axis = normal.maxComponent();
    double mirror = normal.get(axis) < 0 ? -1 : 1;
    for (int i = 0; i < sides; i++) {
      x[i] = coordinate(i, (axis + 1) % 3) * mirror;
      y[i] = coordinate(i, (axis + 2) % 3);
    }
  }

  /** A side's share of twice the area in the plane of two axes. */
  private double newell(int corner, int u, int v) {
    int next = after[corner];
    return (coordinate(corner, u) - coordinate(next, u))
        * (coordinate(corner, v) + coordinate(next, v));
  }

  private double coordinate(int corner, int axis) {
    return positions.get(outline.position(corner), axis);
  }

  private boolean clip(int sides) {
    clipped.clear();
    int tip = 0;
    int passed = 0;
    for (int left = sides; left > 2; ) {
      if (--stepsLeft < 0) {
        return false;
      }
      double turn = turn(before[tip], tip, after[tip]);
      // After a round without an ear the outline crosses itself: any convex corner will do, and
      // then any at all.
      if (turn == 0 || (turn > 0 && (passed > left || isEar(tip))) || passed > 2 * left) {
        clipped.add(before[tip]);
        clipped.add(tip);
        clipped.add(after[tip]);
        after[before[tip]] = after[tip];
        before[after[tip]] = before[tip];
        int next = after[after[tip]];
        after[tip] = Corners.NONE;
        tip = next;
        left--;
        passed = 0;
      } else {
        tip = after[tip];
        passed++;
      }
    }
    return true;
  }

  /** If any corner lies in the triangle, a reflex one does. */
  private boolean isEar(int tip) {
    int from = before[tip];
    int to = after[tip];
    for (int i = 0; i < reflex.size(); i++) {
      int other = reflex.get(i);
      stepsLeft--;
      if (after[other] != Corners.NONE
          && turn(to, from, other) >= 0
          && turn(from, tip, other) >= 0
          && turn(tip, to, other) >= 0
          && !(coincide(other, from) || coincide(other, tip) || coincide(other, to))) {
        return false;
      }
    }
    return true;
  }

  private boolean coincide(int a, int b) {
    return x[a] == x[b] && y[a] == y[b];
  }

  /** Above zero for a turn to the left. */
  private double turn(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}

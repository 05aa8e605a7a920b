package dev.vitrine.convert.mesh;

import dev.vitrine.convert.read.Faults;

/**
 * A mesh's positions as floats. A survey or a scan in map coordinates would lose its detail that
 * way, so they are kept relative to an origin near the first of them.
 */
public final class Positions {
  public static final int MAX_COUNT = 50_000_000;

  /** Where a float's steps reach a hundredth of a unit. */
  private static final double FAR = 1 << 17;

  /** The origin is a multiple of this, and so is exact as a float. */
  private static final double ORIGIN_STEP = 1024;

  private static final double FARTHEST_ORIGIN = ORIGIN_STEP * (1 << 24);

  private final Faults faults;
  private final FloatList values = new FloatList();
  private final double[] origin = new double[3];
  private TupleSet welded = new TupleSet();
  private boolean hasOrigin;
  private boolean allFinite = true;

  Positions(Faults faults) {
    this.faults = faults;
  }

  public int count() {
    return values.size() / 3;
  }

  public float get(int position, int axis) {
    return values.get(3 * position + axis);
  }

  public float[] origin() {
    return new float[] {(float) origin[0], (float) origin[1], (float) origin[2]};
  }

  public boolean isFinite(int position) {
    return allFinite
        || (Float.isFinite(get(position, 0))
            && Float.isFinite(get(position, 1))
            && Float.isFinite(get(position, 2)));
  }

  public void add(double x, double y, double z) {
    if (count() == MAX_COUNT) {
      throw faults.tooMany(MAX_COUNT, "vertices");
    }
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < Float.MAX_VALUE)) {
      allFinite = false;
    } else if (!hasOrigin) {
      hasOrigin = true;
      origin[0] = originNear(x);
      origin[1] = originNear(y);
      origin[2] = originNear(z);
    }
    values.add(x - origin[0]);
    values.add(y - origin[1]);
    values.add(z - origin[2]);
  }

  /**
   * For a format that repeats them at every corner: adds a position unless it is there, and gives
   * its index.
   */
  public int weld(double x, double y, double z) {
    int added = count();
    add(x, y, z);
    int index = welded.add(bits(added, 0), bits(added, 1), bits(added, 2), 0);
    values.removeLast(index == added ? 0 : 3);
    return index;
  }

  void endWelding() {
    welded = new TupleSet();
  }

  private int bits(int position, int axis) {
    float value = get(position, axis);
    return value == 0 ? 0 : Float.floatToRawIntBits(value);
  }

  private static double originNear(double value) {
    double size = Math.abs(value);
    return size < FAR || size > FARTHEST_ORIGIN ? 0 : Math.floor(value / ORIGIN_STEP) * ORIGIN_STEP;
  }
}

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
  private double originX;
  private double originY;
  private double originZ;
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
    return new float[] {(float) originX, (float) originY, (float) originZ};
  }

  public boolean isFinite(int position) {
    return allFinite
        || (Float.isFinite(get(position, 0))
            && Float.isFinite(get(position, 1))
            && Float.isFinite(get(position, 2)));
  }

  /** X, Y and Z of each, and then some spare room. Good until one is added. */
  public float[] array() {
    return values.array();
  }

  public boolean areAllFinite() {
    return allFinite;
  }

  public void add(double x, double y, double z) {
    if (count() == MAX_COUNT) {
      throw faults.tooMany(MAX_COUNT, "vertices");
    }
    notice(x, y, z);
    values.add(x - originX, y - originY, z - originZ);
  }

  /**
   * For a format that repeats them at every corner: adds a position unless it is there, and gives
   * its index.
   */
  public int weld(double x, double y, double z) {
    if (!hasOrigin) {
      notice(x, y, z);
    }
    int known = welded.size();
    int index = welded.add(bits(x - originX), bits(y - originY), bits(z - originZ), 0);
    if (index == known) {
      add(x, y, z);
    }
    return index;
  }

  void expectToWeld(int count) {
    welded.reserve(count);
  }

  void endWelding() {
    welded = new TupleSet();
  }

  /** The first position that is finite settles the origin. */
  private void notice(double x, double y, double z) {
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < Float.MAX_VALUE)) {
      allFinite = false;
    } else if (!hasOrigin) {
      hasOrigin = true;
      originX = originNear(x);
      originY = originNear(y);
      originZ = originNear(z);
    }
  }

  /** The same for both zeros. */
  private static int bits(double value) {
    int bits = Float.floatToRawIntBits((float) value);
    return bits == Integer.MIN_VALUE ? 0 : bits;
  }

  private static double originNear(double value) {
    double size = Math.abs(value);
    return size < FAR || size > FARTHEST_ORIGIN ? 0 : Math.floor(value / ORIGIN_STEP) * ORIGIN_STEP;
  }
}

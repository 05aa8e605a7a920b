package dev.vitrine.asset;

import org.jspecify.annotations.Nullable;

/**
 * What the coordinates of a model from another format mean. One node, above all others, turns them
 * into glTF's.
 */
public record Basis(Unit unit, Up up) {
  /** That node's index. */
  public static final int NODE = 0;

  /** A unit of length. */
  public enum Unit {
    MICROMETRE("um", 1e-6f),
    MILLIMETRE("mm", 0.001f),
    CENTIMETRE("cm", 0.01f),
    METRE("m", 1),
    INCH("in", 0.0254f),
    FOOT("ft", 0.3048f);

    public final String id;
    public final float metres;

    Unit(String id, float metres) {
      this.id = id;
      this.metres = metres;
    }
  }

  /** The axis that points up, and the turn that takes it to +Y: a quaternion without its Y. */
  public enum Up {
    X("x", 0, Up.ROOT_HALF, Up.ROOT_HALF),
    Y("y", 0, 0, 1),
    Z("z", -Up.ROOT_HALF, 0, Up.ROOT_HALF),
    MINUS_X("-x", 0, -Up.ROOT_HALF, Up.ROOT_HALF),
    MINUS_Y("-y", 1, 0, 0),
    MINUS_Z("-z", Up.ROOT_HALF, 0, Up.ROOT_HALF);

    private static final float ROOT_HALF = 0.70710677f;

    public final String id;
    public final float x;
    public final float z;
    public final float w;

    Up(String id, float x, float z, float w) {
      this.id = id;
      this.x = x;
      this.z = z;
      this.w = w;
    }
  }

  public static final Basis GLTF = new Basis(Unit.METRE, Up.Y);

  /** With the unit and the axis of these ids. An id that names none leaves this one's. */
  public Basis with(@Nullable String unitId, @Nullable String upId) {
    Unit chosenUnit = unit;
    for (Unit each : Unit.values()) {
      chosenUnit = each.id.equals(unitId) ? each : chosenUnit;
    }
    Up chosenUp = up;
    for (Up each : Up.values()) {
      chosenUp = each.id.equals(upId) ? each : chosenUp;
    }
    return new Basis(chosenUnit, chosenUp);
  }
}

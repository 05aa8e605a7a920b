package dev.vitrine.gltf.material;

/** The numbers that glTF's schemas allow for a property of a material. */
public enum Range {
  ANY,
  UNIT,
  NOT_NEGATIVE,
  FROM_ONE,
  ZERO_OR_FROM_ONE,
  /** Absence stands for infinity, as zero does in the engine. */
  POSITIVE_OR_ABSENT;

  /** The allowed number that is nearest. */
  public float clamp(float number) {
    return switch (this) {
      case ANY -> number;
      case UNIT -> Math.max(0, Math.min(number, 1));
      case NOT_NEGATIVE, POSITIVE_OR_ABSENT -> Math.max(0, number);
      case FROM_ONE -> Math.max(1, number);
      case ZERO_OR_FROM_ONE -> number == 0 ? 0 : Math.max(1, number);
    };
  }
}

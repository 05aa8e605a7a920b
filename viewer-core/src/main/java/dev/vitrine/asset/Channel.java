package dev.vitrine.asset;

/**
 * The keys of one animated value.
 *
 * @param times in seconds; at least one, and never decreasing
 * @param values as many for each key as the target holds; a cubic spline has three such runs for
 *     each key: in-tangent, value, out-tangent
 */
public record Channel(Target target, Interpolation interpolation, float[] times, float[] values) {
  /** How the value moves between keys. */
  public enum Interpolation {
    STEP,
    LINEAR,
    CUBIC_SPLINE
  }

  /** How many numbers the target holds. */
  public int width() {
    return values.length / times.length / (interpolation == Interpolation.CUBIC_SPLINE ? 3 : 1);
  }

  /** What a channel changes. */
  public sealed interface Target {}

  /**
   * Something that the model has and does not show, such as a fallback map. The channel has no
   * values, and only takes its time.
   */
  public record NoTarget() implements Target {}

  /** Part of a node. */
  public record NodeTarget(int node, NodePart part) implements Target {}

  /** What an animation can change of a node. */
  public enum NodePart {
    TRANSLATION,
    ROTATION,
    SCALE,
    MORPH_WEIGHTS,
    /** Anything but zero shows the node. */
    VISIBLE
  }

  /** One of a node's morph weights. */
  public record MorphWeightTarget(int node, int index) implements Target {}

  /** A value of a material. */
  public record SurfaceTarget(int material, SurfaceValue value) implements Target {}

  /** Part of the transform of a map. The material has that map, with a transform. */
  public record UvTarget(int material, SurfaceMap map, UvPart part) implements Target {}

  /** What an animation can change of a texture transform. */
  public enum UvPart {
    OFFSET,
    ROTATION,
    SCALE
  }

  /** A value of a light. */
  public record LightTarget(int light, Light.Value value) implements Target {}

  /** A value of a camera. */
  public record LensTarget(int camera, Lens.Value value) implements Target {}
}

package dev.vitrine.gltf.document;

/** What a model may ask for. Each is checked before the memory is taken; see docs/limits.md. */
public final class Limits {
  /** Of any one list in the JSON: nodes, accessors, a mesh's primitives. */
  public static final int LIST_LENGTH = 2_000_000;

  /** In the whole model. */
  public static final int INSTANCES = 2_000_000;

  /** Of an accessor that has no buffer view, and so costs its file nothing. */
  public static final int UNBACKED_ACCESSOR_BYTES = 256_000_000;

  /** All that is decompressed, filled in or converted, beyond the files themselves. */
  public static final int DECODED_BYTES = 2_000_000_000;

  /** A larger primitive would wait many seconds for tangents, and derives them on screen. */
  public static final int TANGENT_TRIANGLES = 1_000_000;

  /**
   * Tangents are made for all the vertices of a primitive, also those that it does not draw. Where
   * many primitives share one large stream, those past this many such vertices go without.
   */
  public static final int UNDRAWN_TANGENT_VERTICES = 4_000_000;

  /**
   * Vertices times morph targets, in the whole model. Past it a target keeps the generated tangents
   * of the rest pose.
   */
  public static final int MORPH_TANGENT_VERTICES = 2_500_000;

  public static final int WARNINGS = 50;

  private Limits() {}
}

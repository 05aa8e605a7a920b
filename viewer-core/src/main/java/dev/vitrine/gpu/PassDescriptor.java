package dev.vitrine.gpu;

/**
 * Where a run of draws goes, and what they start from. A tiled GPU need not load what is cleared or
 * overwritten.
 */
public record PassDescriptor(Target target, Load color, Load depth) {
  /** What becomes of an attachment's contents as a pass begins. Stencil goes with depth. */
  public enum Load {
    KEEP,
    /** To transparent black, the greatest depth and a stencil of zero. */
    CLEAR,
    /** The pass writes every pixel. */
    DISCARD
  }

  /** What is still wanted after a pass. A tiled GPU need not write the rest to memory. */
  public enum Store {
    ALL,
    COLOR
  }

  public static PassDescriptor clearing(Target target) {
    return new PassDescriptor(target, Load.CLEAR, Load.CLEAR);
  }

  public static PassDescriptor keeping(Target target) {
    return new PassDescriptor(target, Load.KEEP, Load.KEEP);
  }

  public static PassDescriptor overwriting(Target target) {
    return new PassDescriptor(target, Load.DISCARD, Load.DISCARD);
  }
}

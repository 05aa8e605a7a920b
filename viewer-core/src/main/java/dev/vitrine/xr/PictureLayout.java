package dev.vitrine.xr;

/**
 * Where each number lies in the picture that crosses from the part to the engine: a header, the
 * views, and then lines, each two ends and an opacity. Places and directions are in the model's
 * space.
 */
public final class PictureLayout {
  public static final int ENVIRONMENT_TURN = 0;
  public static final int SHADOW = 1;
  public static final int PIXEL_RATIO = 2;
  public static final int NEAR = 3;
  public static final int VIEW_COUNT = 4;
  public static final int HEADER = 5;

  // Within a view.
  public static final int POSITION = 0;
  public static final int BACK = 3;
  public static final int UP = 6;

  /** Left, right, bottom and top, at a distance of one. */
  public static final int WINDOW = 9;

  public static final int VIEWPORT = 13;
  public static final int VIEW = 17;

  private PictureLayout() {}
}

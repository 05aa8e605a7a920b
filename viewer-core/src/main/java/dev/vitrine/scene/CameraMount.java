package dev.vitrine.scene;

import dev.vitrine.asset.Lens;

/** One of the file's own cameras, looking down its entity's -Z axis. */
public final class CameraMount extends Component {
  private final Need<Transform> transform = need(Transform.class);
  private final Lens lens;
  private final float[] values = new float[Lens.Value.values().length];

  public CameraMount(Lens lens) {
    this.lens = lens;
    lens.values().forEach((value, number) -> values[value.ordinal()] = number);
  }

  public Lens lens() {
    return lens;
  }

  public float value(Lens.Value value) {
    return values[value.ordinal()];
  }

  public void setValue(Lens.Value value, float number) {
    values[value.ordinal()] = number;
    moved();
  }

  /**
   * Looks through this camera. The picture is never stretched: a narrower viewport sees more above
   * and below.
   */
  public void aim(Viewpoint viewpoint, double aspect) {
    viewpoint.setPose(transform.get().world());
    if (lens.orthographic()) {
      viewpoint.setOrthographic(
          Math.max(
              Math.abs(value(Lens.Value.HALF_HEIGHT)),
              Math.abs(value(Lens.Value.HALF_WIDTH)) / aspect));
    } else {
      double widening = Math.max(1, value(Lens.Value.ASPECT_RATIO) / aspect);
      viewpoint.setPerspective(
          2 * Math.atan(widening * Math.tan(value(Lens.Value.VERTICAL_FIELD_OF_VIEW) / 2)));
    }
    double far = value(Lens.Value.FAR);
    viewpoint.setClipping(value(Lens.Value.NEAR), far > 0 ? far : Double.POSITIVE_INFINITY);
  }
}

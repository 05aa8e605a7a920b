package dev.vitrine.scene;

import dev.vitrine.asset.Light;

/** Shines a light down its entity's -Z axis. */
public final class LightSource extends Component {
  private final Need<Transform> transform = need(Transform.class);
  private final Light.Kind kind;
  private final float[][] values;

  public LightSource(Light light) {
    this.kind = light.kind();
    this.values = new float[Light.Value.values().length][];
    for (Light.Value value : Light.Value.values()) {
      values[value.ordinal()] =
          switch (value) {
            case COLOR -> light.color().clone();
            case INTENSITY -> new float[] {light.intensity()};
            case RANGE -> new float[] {light.range()};
            case INNER_CONE_ANGLE -> new float[] {light.innerConeAngle()};
            case OUTER_CONE_ANGLE -> new float[] {light.outerConeAngle()};
          };
    }
  }

  public Light.Kind kind() {
    return kind;
  }

  public Transform transform() {
    return transform.get();
  }

  /** To read; {@link #setValue} changes it. */
  public float[] value(Light.Value value) {
    return values[value.ordinal()];
  }

  public void setValue(Light.Value value, float[] numbers) {
    System.arraycopy(numbers, 0, value(value), 0, numbers.length);
    moved();
  }
}

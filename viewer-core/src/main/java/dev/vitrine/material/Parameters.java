package dev.vitrine.material;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Numbers for shaders, by name. Changing a value that exists allocates nothing. */
public final class Parameters {
  private final Map<String, float[]> values = new HashMap<>();
  private int revision;

  /** Grows with every change. */
  public int revision() {
    return revision;
  }

  public float @Nullable [] get(String name) {
    return values.get(name);
  }

  /** The storage of a value, for the caller to write at once. */
  public float[] edit(String name, int length) {
    revision++;
    float[] value = values.get(name);
    if (value == null || value.length != length) {
      value = new float[length];
      values.put(name, value);
    }
    return value;
  }

  public void set(String name, float[] value) {
    System.arraycopy(value, 0, edit(name, value.length), 0, value.length);
  }

  public void set(String name, double x) {
    edit(name, 1)[0] = (float) x;
  }

  public void set(String name, double x, double y) {
    float[] value = edit(name, 2);
    value[0] = (float) x;
    value[1] = (float) y;
  }

  public void set(String name, double x, double y, double z, double w) {
    float[] value = edit(name, 4);
    value[0] = (float) x;
    value[1] = (float) y;
    value[2] = (float) z;
    value[3] = (float) w;
  }

  public void set(String name, Vector3dc point) {
    set(name, point.x(), point.y(), point.z(), 1);
  }

  public void set(String name, Matrix4dc matrix) {
    matrix.get(edit(name, 16));
  }
}

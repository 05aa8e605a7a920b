package dev.vitrine.render.store;

import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.scene.MeshRenderer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * The vertex buffer that tells each instance where it is: three rows of its world matrix, then its
 * tint, its opacity, where its pose starts and its highlight.
 */
public final class InstanceTable implements Resource {
  static final int FLOATS = 16;

  private final Buffer buffer;
  private final Matrix4d scratch = new Matrix4d();
  private float[] values = new float[0];
  private int filled;

  public InstanceTable(Device device) {
    this.buffer = device.createBuffer(Buffer.Kind.VERTICES, FLOATS * Float.BYTES);
  }

  /** A table of one plain instance, for vertices that are already where they belong. */
  public static InstanceTable inPlace(Device device) {
    InstanceTable table = new InstanceTable(device);
    float[] identity = new float[FLOATS];
    identity[0] = identity[5] = identity[10] = 1;
    table.buffer.replace(identity, FLOATS);
    return table;
  }

  /**
   * Subtracts the origin while the numbers are still doubles, which keeps a far-away model steady.
   */
  public static void writeRows(Matrix4dc matrix, Vector3dc origin, float[] dest, int at) {
    dest[at] = (float) matrix.m00();
    dest[at + 1] = (float) matrix.m10();
    dest[at + 2] = (float) matrix.m20();
    dest[at + 3] = (float) (matrix.m30() - origin.x());
    dest[at + 4] = (float) matrix.m01();
    dest[at + 5] = (float) matrix.m11();
    dest[at + 6] = (float) matrix.m21();
    dest[at + 7] = (float) (matrix.m31() - origin.y());
    dest[at + 8] = (float) matrix.m02();
    dest[at + 9] = (float) matrix.m12();
    dest[at + 10] = (float) matrix.m22();
    dest[at + 11] = (float) (matrix.m32() - origin.z());
  }

  public Buffer buffer() {
    return buffer;
  }

  /** Starts to fill the table anew. */
  public void begin(int count) {
    filled = 0;
    if (values.length < count * FLOATS) {
      values = new float[count * FLOATS];
    }
  }

  public void add(MeshRenderer renderer, int instance, PoseTable poses, Vector3dc origin) {
    writeRows(renderer.world(instance, scratch), origin, values, filled);
    values[filled + 12] = (float) renderer.tint();
    values[filled + 13] = renderer.opacity();
    values[filled + 14] = (float) poses.startOf(renderer);
    values[filled + 15] = renderer.isHighlighted() ? 1 : 0;
    filled += FLOATS;
  }

  public void upload() {
    buffer.replace(values, filled);
  }

  @Override
  public void dispose() {
    buffer.dispose();
  }
}

package dev.vitrine.render.store;

import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.scene.MeshRenderer;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * The vertex buffer that tells each instance where it is: three rows of its world matrix, then its
 * tint, its opacity, where its pose starts and its highlight. Only the pages of records that have
 * changed are sent again.
 */
public final class InstanceTable implements Resource {
  static final int FLOATS = 16;

  private static final int FLOATS_OF_A_PAGE = 16 * FLOATS;

  private final Buffer buffer;
  private float[] values = new float[0];
  private boolean[] stalePages = new boolean[0];
  private boolean stale;
  private boolean grown;

  public InstanceTable(Device device) {
    this.buffer = device.createBuffer(Buffer.Kind.VERTICES, FLOATS * Float.BYTES);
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

  /** Makes room for so many records, all of which must then be set. */
  public void reserve(int count) {
    if (values.length < count * FLOATS) {
      values = new float[count * FLOATS];
      stalePages = new boolean[values.length / FLOATS_OF_A_PAGE + 1];
      grown = true;
    }
  }

  public void setPlace(int record, Matrix4dc world, Vector3dc origin) {
    writeRows(world, origin, values, edit(record));
  }

  public void setLook(int record, MeshRenderer renderer, PoseTable poses) {
    int at = edit(record);
    values[at + 12] = (float) renderer.tint();
    values[at + 13] = renderer.opacity();
    values[at + 14] = (float) poses.startOf(renderer);
    setHighlighted(record, renderer.isHighlighted());
  }

  public void setHighlighted(int record, boolean highlighted) {
    values[edit(record) + 15] = highlighted ? 1 : 0;
  }

  /** Neighbouring pages go in one call. */
  public void upload() {
    if (grown) {
      buffer.replace(values, values.length);
    }
    for (int page = 0; stale && page < stalePages.length; page++) {
      int first = page * FLOATS_OF_A_PAGE;
      for (; page < stalePages.length && stalePages[page]; page++) {
        stalePages[page] = false;
      }
      int end = Math.min(page * FLOATS_OF_A_PAGE, values.length);
      if (end > first && !grown) {
        buffer.update(values, first, end - first);
      }
    }
    stale = false;
    grown = false;
  }

  @Override
  public void dispose() {
    buffer.dispose();
  }

  /** Gives where a record starts. */
  private int edit(int record) {
    stale = true;
    stalePages[record * FLOATS / FLOATS_OF_A_PAGE] = true;
    return record * FLOATS;
  }
}

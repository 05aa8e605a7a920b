package dev.vitrine.render.ibl;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;

/**
 * How much of the environment a lobe sends to the eye, and where to read it, by view angle and
 * roughness. Columns step evenly in the square root of the view's cosine, which spends them where
 * the values change fastest.
 *
 * <p>The table is a stack of square bands: one for each of the {@link GgxSlices}, then the albedo
 * of the {@link SheenLobe}, then the weights of its reads. lobes/table.glsl reads it.
 */
public final class AlbedoTable {
  static final int SIZE = 32;
  static final int SHEEN_ALBEDO = GgxSlices.COUNT;
  static final int SHEEN_WEIGHTS = SHEEN_ALBEDO + 1;

  private static final int ROWS = (SHEEN_WEIGHTS + 1) * SIZE;
  private static final double MOST_GRAZING = 1e-3;

  /** Exactly head on, the normal is the mirror direction and no lean could be read off. */
  private static final double MOST_HEAD_ON = 0.995;

  private final float[] texels = new float[SIZE * ROWS * 4];

  private AlbedoTable() {}

  /** Every WebGL 2 device filters half floats, also one that cannot draw into them. */
  public static Texture upload(Device device) {
    Texture texture =
        device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA16F, SIZE, ROWS));
    texture.writeRows(0, ROWS, compute().texels);
    return texture;
  }

  static AlbedoTable compute() {
    AlbedoTable table = new AlbedoTable();
    new GgxSlices().tabulate(table);
    new SheenLobe().tabulate(table);
    return table;
  }

  static double roughnessOf(int row) {
    return row / (SIZE - 1.0);
  }

  static double cosViewOf(int column) {
    double root = column / (SIZE - 1.0);
    return Math.max(MOST_GRAZING, Math.min(root * root, MOST_HEAD_ON));
  }

  void set(int band, int row, int column, double x, double y, double z, double w) {
    int at = indexOf(band, row, column);
    texels[at] = (float) x;
    texels[at + 1] = (float) y;
    texels[at + 2] = (float) z;
    texels[at + 3] = (float) w;
  }

  double get(int band, int row, int column, int channel) {
    return texels[indexOf(band, row, column) + channel];
  }

  private static int indexOf(int band, int row, int column) {
    return ((band * SIZE + row) * SIZE + column) * 4;
  }
}

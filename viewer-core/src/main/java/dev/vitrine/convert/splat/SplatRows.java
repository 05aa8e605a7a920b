package dev.vitrine.convert.splat;

import static dev.vitrine.format.SplatSignatures.ROW_BYTES;

import dev.vitrine.async.Task;
import dev.vitrine.convert.read.BinaryReader;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.FloatBatch;
import dev.vitrine.format.Converter;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;

/**
 * A .splat file, which has no header. A row is a position and a scale in floats, and then in bytes
 * a colour with its opacity and a quaternion with w first.
 */
public final class SplatRows implements Converter {
  private static final int SCALE = 3;
  private static final int COLOR_OFFSET = 24;
  private static final int ROTATION_OFFSET = 28;
  private static final int ROWS_PER_BATCH = FloatBatch.BYTES / ROW_BYTES;

  private final float[] coefficients = ByteTable.of(level -> Splats.coefficientOf(level / 255.0));

  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    int length = files.content().length();
    if (length % ROW_BYTES != 0) {
      throw faults.cutShort(
          "offset " + length, "it ends inside a splat, each of which has " + ROW_BYTES + " bytes");
    }
    Splats splats = new Splats(length / ROW_BYTES, 0, faults, warnings);
    BinaryReader data = new BinaryReader(faults, files.content(), 0, false);
    FloatBatch batch = new FloatBatch(false);
    for (int first = 0; first < splats.count; first += ROWS_PER_BATCH) {
      int rows = Math.min(ROWS_PER_BATCH, splats.count - first);
      batch.read(data, rows * ROW_BYTES);
      for (int row = 0; row < rows; row++) {
        readRow(batch, row * ROW_BYTES, splats, first + row);
      }
    }
    return Task.of(SplatWriter.write("SPLAT", splats, Axes.OF_TRAINING, faults, warnings));
  }

  private void readRow(FloatBatch batch, int offset, Splats splats, int splat) {
    byte[] bytes = batch.bytes;
    int firstFloat = offset / Float.BYTES;
    for (int i = 0; i < 3; i++) {
      splats.positions[3 * splat + i] = batch.floats[firstFloat + i];
      splats.scales[3 * splat + i] = batch.floats[firstFloat + SCALE + i];
      splats.harmonics[0][3 * splat + i] = coefficients[bytes[offset + COLOR_OFFSET + i] & 0xff];
    }
    splats.opacities[splat] = (bytes[offset + COLOR_OFFSET + 3] & 0xff) / 255f;
    for (int i = 0; i < 4; i++) {
      splats.rotations[4 * splat + i] =
          (bytes[offset + ROTATION_OFFSET + (i + 1) % 4] & 0xff) - 128;
    }
  }
}

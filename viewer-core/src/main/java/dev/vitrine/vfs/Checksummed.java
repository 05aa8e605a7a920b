package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.zip.CRC32;

/**
 * A zip entry that is stored as it is. Whenever all of it is read, it is held against its CRC-32.
 */
record Checksummed(LocalFile stored, int crc, Scheduler scheduler) implements LocalFile.Source {
  private static final int BYTES_PER_STEP = 1 << 18;

  @Override
  public Task<Bytes> read(long offset, int length, Cancellation cancellation) {
    Task<Bytes> range = stored.read(offset, length, cancellation);
    return length < stored.size() ? range : range.then(all -> check(all, cancellation));
  }

  private Task<Bytes> check(Bytes all, Cancellation cancellation) {
    CRC32 sum = new CRC32();
    byte[] chunk = new byte[Math.min(all.length(), BYTES_PER_STEP)];
    return scheduler
        .forEach(
            all.length() / BYTES_PER_STEP + 1,
            cancellation,
            step -> {
              int length = Math.min(BYTES_PER_STEP, all.length() - step * BYTES_PER_STEP);
              all.copyTo(step * BYTES_PER_STEP, chunk, 0, length);
              sum.update(chunk, 0, length);
            })
        .map(
            done -> {
              if ((int) sum.getValue() != crc) {
                throw new Failure(
                    ProblemCode.ARCHIVE_DAMAGED,
                    stored.path()
                        + " is damaged: it does not match the checksum in its archive. Download or pack it again.");
              }
              return all;
            });
  }
}

package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.List;

/** The platform's gzip. Zip entries are given a gzip frame, so that it checks their CRC too. */
public interface Decompressor {
  /** Unpacks the parts, laid end to end, and stops as soon as more than {@code limit} comes out. */
  Task<Output> gunzip(List<Bytes> parts, int limit, Cancellation cancellation);

  /**
   * What came out, up to the limit.
   *
   * @param whole whether the stream ended within the limit, with a good checksum
   */
  record Output(Bytes bytes, boolean whole) {}
}

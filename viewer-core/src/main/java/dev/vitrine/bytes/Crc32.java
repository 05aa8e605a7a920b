package dev.vitrine.bytes;

import java.util.zip.CRC32;

/** The checksum of zip and PNG. */
public final class Crc32 {
  private static final int CHUNK_BYTES = 1 << 18;

  private Crc32() {}

  public static int of(Bytes bytes) {
    CRC32 sum = new CRC32();
    for (int done = 0; done < bytes.length(); done += CHUNK_BYTES) {
      byte[] chunk = bytes.slice(done, Math.min(CHUNK_BYTES, bytes.length() - done)).toArray();
      sum.update(chunk, 0, chunk.length);
    }
    return (int) sum.getValue();
  }
}

package dev.vitrine.gltf.document;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import org.jspecify.annotations.Nullable;

/**
 * A model file taken apart.
 *
 * @param binary the binary chunk, if it is a GLB that has one
 */
public record Container(Bytes json, @Nullable Bytes binary) {
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int HEADER = 12;
  private static final int CHUNK_HEADER = 8;
  private static final int MAX_CHUNKS = 64;

  public static Container open(String name, Bytes file) {
    if (file.length() < 4 || word(file, 0) != MAGIC) {
      return new Container(file, null);
    }
    requireLength(name, file, HEADER + CHUNK_HEADER);
    if (word(file, 4) != 2) {
      throw Versions.unsupported(name, Long.toString(word(file, 4)));
    }
    if (word(file, HEADER + 4) != JSON_CHUNK) {
      throw new Failure(
          ProblemCode.INVALID_MODEL,
          name + " is a damaged GLB: its first chunk is not JSON. Download or export it again.");
    }
    Bytes json = chunk(name, file, HEADER);
    // The chunks' own lengths decide, since some exporters get the total wrong.
    long at = (long) HEADER + CHUNK_HEADER + json.length();
    for (int n = 0; n < MAX_CHUNKS && at + CHUNK_HEADER <= file.length(); n++) {
      long padded = (at + 3) & ~3L;
      for (long start : new long[] {at, padded}) {
        if (start + CHUNK_HEADER <= file.length() && word(file, (int) start + 4) == BINARY_CHUNK) {
          return new Container(json, chunk(name, file, (int) start));
        }
      }
      at += CHUNK_HEADER + word(file, (int) at);
    }
    requireLength(name, file, word(file, 8));
    return new Container(json, null);
  }

  private static Bytes chunk(String name, Bytes file, int start) {
    long length = word(file, start);
    requireLength(name, file, length + start + CHUNK_HEADER);
    return file.slice(start + CHUNK_HEADER, (int) length);
  }

  private static void requireLength(String name, Bytes file, long needed) {
    if (needed > file.length()) {
      throw cutShort(name, file.length(), needed);
    }
  }

  public static Failure cutShort(String name, int length, long needed) {
    return new Failure(
        ProblemCode.CUT_SHORT,
        name
            + " is cut short: it has "
            + length
            + " bytes and needs at least "
            + needed
            + ". Download or copy it again.");
  }

  private static long word(Bytes file, int at) {
    return LittleEndian.unsignedInt(file.slice(at, 4).toArray(), 0);
  }
}

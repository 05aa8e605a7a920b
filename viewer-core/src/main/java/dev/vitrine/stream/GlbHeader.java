package dev.vitrine.stream;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a GLB say.
 *
 * @param length of the whole file, which some exporters get wrong
 */
public record GlbHeader(int length, int jsonLength) {
  /** The file's header, and that of its first chunk. */
  public static final int BYTES = 20;

  static final int CHUNK_HEADER = 8;

  /** The limit for any one file. */
  private static final int LONGEST_FILE = 2_000_000_000;

  /** The JSON is parsed here and again by the importer. More of it would hold up the page twice. */
  private static final int LONGEST_JSON = 4 << 20;

  /** Null unless this starts a GLB that has a binary chunk, and may be worth showing early. */
  public static @Nullable GlbHeader read(Bytes start) {
    byte[] head = Signature.peek(start, 0, BYTES);
    if (head.length < BYTES
        || !Signature.isAt(head, 0, "glTF\2\0\0\0")
        || !Signature.isAt(head, 16, "JSON")) {
      return null;
    }
    long length = LittleEndian.unsignedInt(head, 8);
    long json = LittleEndian.unsignedInt(head, 12);
    boolean suits =
        length <= LONGEST_FILE && json <= LONGEST_JSON && BYTES + json + CHUNK_HEADER < length;
    return suits ? new GlbHeader((int) length, (int) json) : null;
  }

  /** Where the content of the binary chunk starts, if that is the second. */
  int binaryStart() {
    return BYTES + jsonLength + CHUNK_HEADER;
  }
}

package dev.vitrine.format;

import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelSignature;
import dev.vitrine.vfs.ModelSignature.Match;
import java.util.List;

/** How files of Gaussian splats are known. A PLY file is told from a mesh by its converter. */
public final class SplatSignatures {
  /** Of one splat in a .splat file. */
  public static final int ROW_BYTES = 32;

  /** Its meta.json, which a .sog file holds in a zip. */
  public static final ModelSignature SOG =
      new ModelSignature("SOG", List.of("sog"), true, head -> Match.certainIf(isSog(head)));

  /** Up to version 3 it is a gzip file, and this is what that holds. */
  public static final ModelSignature SPZ =
      new ModelSignature(
          "SPZ", List.of("spz"), false, head -> Match.certainIf(head.startsWith("NGSP")));

  public static final ModelSignature SPLAT =
      new ModelSignature("SPLAT", List.of("splat"), false, SplatSignatures::matchRows);

  /** The squared length of a quaternion in bytes, and how far rounding may take it from that. */
  private static final int UNIT_SQUARE = 128 * 128;

  private static final int SQUARE_TOLERANCE = 1000;

  private SplatSignatures() {}

  static boolean isSog(FileHead head) {
    return head.text().startsWith("{")
        && head.textContainsAny("\"means\":", "\"means\" :", "\"codebook\"");
  }

  /** The file has no mark, but each row ends in a unit quaternion. A few rows may do so by luck. */
  private static Match matchRows(FileHead head) {
    byte[] bytes = head.bytes();
    for (int end = ROW_BYTES; end <= bytes.length; end += ROW_BYTES) {
      int square = 0;
      for (int at = end - 4; at < end; at++) {
        int component = (bytes[at] & 0xff) - 128;
        square += component * component;
      }
      if (Math.abs(square - UNIT_SQUARE) > SQUARE_TOLERANCE) {
        return Match.IF_NAMED;
      }
    }
    return bytes.length >= 8 * ROW_BYTES
        ? Match.CERTAIN
        : bytes.length % ROW_BYTES == 0 ? Match.POSSIBLE : Match.IF_NAMED;
  }
}

package dev.vitrine.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** The headers of KTX2 files, with no texels after them. */
public final class Ktx2Files {
  static final int DESCRIPTOR = 80;
  static final int METADATA = DESCRIPTOR + 60;

  private Ktx2Files() {}

  public static byte[] uastc(int width, int height, int levels) {
    return of(width, height, levels, false, 0);
  }

  /** Takes the channel types of the data format descriptor. The data is linear. */
  static byte[] of(int width, int height, int levels, boolean etc1s, int... channels) {
    ByteBuffer file = ByteBuffer.allocate(METADATA + 32).order(ByteOrder.LITTLE_ENDIAN);
    file.put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a"));
    file.putInt(20, width)
        .putInt(24, height)
        .putInt(36, 1)
        .putInt(40, levels)
        .putInt(44, etc1s ? 1 : 0);
    file.putInt(48, DESCRIPTOR).putInt(56, METADATA).putInt(60, 32);
    file.putInt(DESCRIPTOR, 28 + 16 * channels.length).put(DESCRIPTOR + 14, (byte) 1);
    for (int sample = 0; sample < channels.length; sample++) {
      file.put(DESCRIPTOR + 31 + 16 * sample, (byte) channels[sample]);
    }
    return file.array();
  }
}

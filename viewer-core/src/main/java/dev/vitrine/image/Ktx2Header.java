package dev.vitrine.image;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a KTX2 file says of its Basis Universal data. Whether it holds any is the transcoder's to
 * find out.
 *
 * @param etc1s whether the data is ETC1S, and not UASTC
 * @param greenInAlpha whether it is red-green data that transcodes to red, red, red, green
 * @param forbidden what it does that KHR_texture_basisu forbids, as the end of a sentence
 */
public record Ktx2Header(
    int levels,
    boolean cube,
    boolean etc1s,
    boolean hasAlpha,
    boolean greenInAlpha,
    @Nullable String forbidden) {
  private static final int HEADER_BYTES = 64;
  private static final int DESCRIPTOR_BYTES = 60;
  private static final int MOST_METADATA_BYTES = 4096;
  private static final int BASIS_LZ = 1;
  private static final int TRANSFER_SRGB = 2;
  private static final int ETC1S_GGG = 4;
  private static final int UASTC_RGBA = 3;
  private static final int UASTC_RRRG = 5;

  static Ktx2Header read(Bytes file) {
    byte[] head = section(file, 0, HEADER_BYTES);
    byte[] descriptor = section(file, LittleEndian.getInt(head, 48), DESCRIPTOR_BYTES);
    boolean etc1s = LittleEndian.getInt(head, 44) == BASIS_LZ;
    int firstChannel = descriptor[31] & 0xf;
    int secondChannel = descriptor[47] & 0xf;
    boolean fourthChannel =
        etc1s
            ? LittleEndian.getInt(descriptor, 0) >= DESCRIPTOR_BYTES
            : firstChannel == UASTC_RGBA || firstChannel == UASTC_RRRG;
    // Red-green data is never sRGB: such a file is a grey picture with alpha.
    boolean greenInAlpha =
        fourthChannel
            && (etc1s ? secondChannel == ETC1S_GGG : firstChannel == UASTC_RRRG)
            && descriptor[14] != TRANSFER_SRGB;
    return new Ktx2Header(
        Math.max(1, LittleEndian.getInt(head, 40)),
        LittleEndian.getInt(head, 36) == CubeFaces.COUNT,
        etc1s,
        fourthChannel && !greenInAlpha,
        greenInAlpha,
        findForbidden(file, head, descriptor));
  }

  private static @Nullable String findForbidden(Bytes file, byte[] head, byte[] descriptor) {
    int length = Math.min(LittleEndian.getInt(head, 60), MOST_METADATA_BYTES);
    String metadata =
        Signature.text(section(file, LittleEndian.getInt(head, 56), Math.max(length, 0)));
    int depth = LittleEndian.getInt(head, 28);
    int layers = LittleEndian.getInt(head, 32);
    int faces = LittleEndian.getInt(head, 36);
    if (depth > 1 || layers > 1 || faces > 1) {
      return "is a volume, an array or a cube map";
    } else if (differs(metadata, "KTXorientation", "rd")) {
      return "is stored flipped";
    } else if (differs(metadata, "KTXswizzle", "rgba")) {
      return "has swizzled channels";
    }
    return (descriptor[15] & 1) != 0 ? "has premultiplied alpha" : null;
  }

  private static boolean differs(String metadata, String key, String allowed) {
    return metadata.contains(key + '\0') && !metadata.contains(key + '\0' + allowed);
  }

  /** Zeros stand for whatever lies outside the file. */
  private static byte[] section(Bytes file, int offset, int length) {
    return offset < 0
        ? new byte[length]
        : Arrays.copyOf(Signature.peek(file, offset, length), length);
  }
}

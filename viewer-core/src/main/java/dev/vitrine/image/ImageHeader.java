package dev.vitrine.image;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an image file says before its pixels.
 *
 * @param hasAlpha false if every pixel is sure to be opaque
 * @param parts the file without its colour profile, EXIF orientation and PNG animation: glTF
 *     ignores them, and no option makes every browser do so
 */
record ImageHeader(ImageSize size, boolean hasAlpha, List<Bytes> parts) {
  private static final int MOST_SEGMENTS = 10_000;
  private static final int AVIF_HEADER_BYTES = 1 << 16;
  private static final List<String> IGNORED_PNG_CHUNKS =
      List.of("gAMA", "cHRM", "iCCP", "cICP", "eXIf", "acTL", "fcTL", "fdAT");
  private static final int PNG_ALPHA_CHANNEL = 4;
  private static final int WEBP_ALPHA = 0x10;
  private static final int WEBP_PROFILE_AND_EXIF = 0x28;
  private static final int JPEG_EXIF = 0xe1;
  private static final int JPEG_PROFILE = 0xe2;
  private static final int JPEG_SCAN = 0xda;

  /** Null if the header is damaged or cut short. */
  static @Nullable ImageHeader read(ImageFormat format, Bytes file) {
    byte[] head = Arrays.copyOf(Signature.peek(file, 0, 32), 32);
    ImageHeader header =
        switch (format) {
          case PNG -> png(file, head);
          case JPEG -> jpeg(file);
          case WEBP -> webp(file, head);
          case AVIF -> avif(file);
          case GIF ->
              whole(
                  file,
                  true,
                  LittleEndian.unsignedShort(head, 6),
                  LittleEndian.unsignedShort(head, 8));
          case BMP ->
              whole(
                  file,
                  LittleEndian.unsignedShort(head, 28) != 24,
                  LittleEndian.getInt(head, 18),
                  Math.abs(LittleEndian.getInt(head, 22)));
          case KTX2 ->
              whole(
                  file,
                  true,
                  LittleEndian.getInt(head, 20),
                  Math.max(1, LittleEndian.getInt(head, 24)));
        };
    return header.size.width() > 0 && header.size.height() > 0 ? header : null;
  }

  private static ImageHeader whole(Bytes file, boolean hasAlpha, int width, int height) {
    return new ImageHeader(new ImageSize(width, height), hasAlpha, List.of(file));
  }

  private static ImageHeader png(Bytes file, byte[] head) {
    Cutter cutter = new Cutter(file);
    boolean hasAlpha = (head[25] & PNG_ALPHA_CHANNEL) != 0;
    boolean animated = false;
    int at = 8;
    for (int i = 0; i < MOST_SEGMENTS; i++) {
      byte[] chunk = Signature.peek(file, at, 8);
      int length = chunk.length < 8 ? -1 : bigEndian(chunk, 0, 4);
      // Only an animation's frames follow the pixels.
      if (length < 0
          || length > file.length() - at - 12
          || (!animated && Signature.isAt(chunk, 4, "IDAT"))) {
        break;
      }
      String type = Signature.text(chunk).substring(4);
      hasAlpha |= type.equals("tRNS");
      animated |= type.equals("acTL");
      if (IGNORED_PNG_CHUNKS.contains(type)) {
        cutter.cut(at, length + 12);
      }
      at += length + 12;
    }
    int width = Signature.isAt(head, 12, "IHDR") ? bigEndian(head, 16, 4) : 0;
    return new ImageHeader(new ImageSize(width, bigEndian(head, 20, 4)), hasAlpha, cutter.finish());
  }

  private static ImageHeader jpeg(Bytes file) {
    Cutter cutter = new Cutter(file);
    ImageSize size = new ImageSize(0, 0);
    int at = 2;
    for (int i = 0; i < MOST_SEGMENTS; i++) {
      byte[] segment = Signature.peek(file, at, 9);
      if (segment.length < 9) {
        break;
      }
      int marker = segment[1] & 0xff;
      if (segment[0] != (byte) 0xff || marker == 0xff || marker < 0xc0 || (marker & 0xf8) == 0xd0) {
        // Padding, stray bytes and markers that have no length: decoders step over them too.
        at++;
        continue;
      }
      int length = 2 + bigEndian(segment, 2, 2);
      if (marker == JPEG_SCAN || length > file.length() - at) {
        break;
      }
      boolean startsFrame = marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
      if (startsFrame && size.width() == 0) {
        size = new ImageSize(bigEndian(segment, 7, 2), bigEndian(segment, 5, 2));
      } else if (marker == JPEG_EXIF || marker == JPEG_PROFILE) {
        cutter.cut(at, length);
      }
      at += length;
    }
    return new ImageHeader(size, false, cutter.finish());
  }

  private static ImageHeader webp(Bytes file, byte[] head) {
    if (Signature.isAt(head, 12, "VP8X")) {
      ImageSize size =
          new ImageSize(
              (LittleEndian.getInt(head, 24) & 0xffffff) + 1,
              (LittleEndian.getInt(head, 27) & 0xffffff) + 1);
      return new ImageHeader(size, (head[20] & WEBP_ALPHA) != 0, withoutWebpMetadata(file, head));
    } else if (Signature.isAt(head, 12, "VP8L")) {
      int bits = LittleEndian.getInt(head, 21);
      return whole(file, (bits >> 28 & 1) != 0, (bits & 0x3fff) + 1, (bits >> 14 & 0x3fff) + 1);
    }
    int bits = LittleEndian.getInt(head, 26);
    return whole(file, false, bits & 0x3fff, bits >> 16 & 0x3fff);
  }

  /** The header gives the file's length and announces its chunks, so it is rewritten to match. */
  private static List<Bytes> withoutWebpMetadata(Bytes file, byte[] head) {
    int headLength = 30;
    if ((head[20] & WEBP_PROFILE_AND_EXIF) == 0 || file.length() < headLength) {
      return List.of(file);
    }
    byte[] rewritten = Arrays.copyOf(head, headLength);
    rewritten[20] = (byte) (head[20] & ~WEBP_PROFILE_AND_EXIF);
    Cutter cutter = new Cutter(file);
    cutter.cut(0, headLength);
    int at = headLength;
    for (int i = 0; i < MOST_SEGMENTS && at <= file.length() - 8; i++) {
      byte[] chunk = Signature.peek(file, at, 8);
      long length = 8 + ((LittleEndian.unsignedInt(chunk, 4) + 1) & ~1L);
      if (length > file.length() - at) {
        break;
      }
      if (Signature.isAt(chunk, 0, "ICCP") || Signature.isAt(chunk, 0, "EXIF")) {
        cutter.cut(at, (int) length);
        LittleEndian.putInt(rewritten, 4, LittleEndian.getInt(rewritten, 4) - (int) length);
      }
      at += (int) length;
    }
    List<Bytes> parts = cutter.finish();
    parts.set(0, Bytes.of(rewritten));
    return parts;
  }

  /** Tiles and thumbnails have extents too, but none is larger than the picture. */
  private static ImageHeader avif(Bytes file) {
    byte[] head = Signature.peek(file, 0, AVIF_HEADER_BYTES);
    int width = 0;
    int height = 0;
    for (int at = 0; at + 20 <= head.length; at++) {
      if (Signature.isAt(head, at, "\0\0\0\24ispe")) {
        width = Math.max(width, bigEndian(head, at + 12, 4));
        height = Math.max(height, bigEndian(head, at + 16, 4));
      }
    }
    // Alpha is an auxiliary image.
    return whole(file, Signature.text(head).contains("auxC"), width, height);
  }

  private static int bigEndian(byte[] bytes, int at, int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value = value << 8 | (bytes[at + i] & 0xff);
    }
    return value;
  }

  /** Leaves ranges out of a file, from front to back, without copying the rest. */
  private static final class Cutter {
    private final List<Bytes> parts = new ArrayList<>();
    private final Bytes file;
    private int kept;

    Cutter(Bytes file) {
      this.file = file;
    }

    void cut(int start, int length) {
      parts.add(file.slice(kept, start - kept));
      kept = start + length;
    }

    List<Bytes> finish() {
      cut(file.length(), 0);
      return parts;
    }
  }
}

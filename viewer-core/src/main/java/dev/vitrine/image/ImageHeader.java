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
 * @param parts the file without its colour profile and EXIF orientation: glTF ignores both, and no
 *     option makes every browser do so
 */
record ImageHeader(ImageSize size, List<Bytes> parts) {
  private static final int MOST_SEGMENTS = 10_000;
  private static final int AVIF_HEADER_BYTES = 1 << 16;
  private static final List<String> IGNORED_PNG_CHUNKS =
      List.of("gAMA", "cHRM", "iCCP", "cICP", "eXIf");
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
              whole(file, LittleEndian.unsignedShort(head, 6), LittleEndian.unsignedShort(head, 8));
          case BMP ->
              whole(file, LittleEndian.getInt(head, 18), Math.abs(LittleEndian.getInt(head, 22)));
          case KTX2 ->
              whole(
                  file, LittleEndian.getInt(head, 20), Math.max(1, LittleEndian.getInt(head, 24)));
        };
    return header.size.width() > 0 && header.size.height() > 0 ? header : null;
  }

  private static ImageHeader whole(Bytes file, int width, int height) {
    return new ImageHeader(new ImageSize(width, height), List.of(file));
  }

  private static ImageHeader png(Bytes file, byte[] head) {
    Cutter cutter = new Cutter(file);
    int at = 8;
    for (int i = 0; i < MOST_SEGMENTS; i++) {
      byte[] chunk = Signature.peek(file, at, 8);
      int length = chunk.length < 8 ? -1 : bigEndian(chunk, 0, 4);
      if (length < 0 || length > file.length() - at - 12 || Signature.isAt(chunk, 4, "IDAT")) {
        break;
      }
      if (IGNORED_PNG_CHUNKS.contains(Signature.text(chunk).substring(4))) {
        cutter.cut(at, length + 12);
      }
      at += length + 12;
    }
    int width = Signature.isAt(head, 12, "IHDR") ? bigEndian(head, 16, 4) : 0;
    return new ImageHeader(new ImageSize(width, bigEndian(head, 20, 4)), cutter.finish());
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
    return new ImageHeader(size, cutter.finish());
  }

  private static ImageHeader webp(Bytes file, byte[] head) {
    if (Signature.isAt(head, 12, "VP8X")) {
      return whole(
          file,
          (LittleEndian.getInt(head, 24) & 0xffffff) + 1,
          (LittleEndian.getInt(head, 27) & 0xffffff) + 1);
    } else if (Signature.isAt(head, 12, "VP8L")) {
      int bits = LittleEndian.getInt(head, 21);
      return whole(file, (bits & 0x3fff) + 1, (bits >> 14 & 0x3fff) + 1);
    }
    int bits = LittleEndian.getInt(head, 26);
    return whole(file, bits & 0x3fff, bits >> 16 & 0x3fff);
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
    return whole(file, width, height);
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

package dev.vitrine.hdr;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import java.util.Arrays;

/** Reads a Radiance file's scanlines in turn: flat, or in either of its run-length encodings. */
final class RadianceScanlines {
  private static final int WINDOW_BYTES = 1 << 18;
  private static final int LONGEST_PLANAR = 0x7fff;

  private final byte[] window = new byte[WINDOW_BYTES];
  private final String name;
  private final Bytes file;
  private final int width;
  private final byte[] planes;
  private int filePosition;
  private int at;
  private int end;

  RadianceScanlines(String name, Bytes file, RadianceHeader header) {
    this.name = name;
    this.file = file;
    this.width = header.pixels().count();
    this.planes = new byte[4 * width];
    this.filePosition = header.length();
  }

  /** All the reds, then the greens, blues and exponents. Good until the next call. */
  byte[] next() {
    require(4);
    if (width <= LONGEST_PLANAR
        && window[at] == 2
        && window[at + 1] == 2
        && window[at + 2] >= 0
        && width >= 8) {
      if ((window[at + 2] << 8 | (window[at + 3] & 0xff)) != width) {
        throw damaged();
      }
      at += 4;
      readPlanar();
    } else {
      readInterleaved();
    }
    return planes;
  }

  private void readPlanar() {
    for (int x = 0; x < planes.length; ) {
      require(2);
      int code = window[at++] & 0xff;
      int count = code > 128 ? code - 128 : code;
      if (count == 0 || count > planes.length - x) {
        throw damaged();
      }
      if (code > 128) {
        Arrays.fill(planes, x, x + count, window[at++]);
      } else {
        require(count);
        System.arraycopy(window, at, planes, x, count);
        at += count;
      }
      x += count;
    }
  }

  /**
   * A pixel of (1, 1, 1, n) repeats the one before; each in a row gives a higher byte of the count.
   */
  private void readInterleaved() {
    int shift = 0;
    for (int x = 0; x < width; at += 4) {
      require(4);
      if (x > 0 && window[at] == 1 && window[at + 1] == 1 && window[at + 2] == 1) {
        int count = (window[at + 3] & 0xff) << shift;
        if (shift > 8 || count > width - x) {
          throw damaged();
        }
        for (int start = x; start < planes.length; start += width) {
          Arrays.fill(planes, start, start + count, planes[start - 1]);
        }
        x += count;
        shift += 8;
      } else {
        for (int channel = 0; channel < 4; channel++) {
          planes[channel * width + x] = window[at + channel];
        }
        x++;
        shift = 0;
      }
    }
  }

  private void require(int count) {
    if (end - at < count) {
      filePosition -= end - at;
      at = 0;
      end = Math.min(WINDOW_BYTES, file.length() - filePosition);
      if (end < count) {
        throw RadianceImage.unreadable(name, "it is cut short");
      }
      file.copyTo(filePosition, window, 0, end);
      filePosition += end;
    }
  }

  private Failure damaged() {
    return RadianceImage.unreadable(name, "it is damaged near byte " + (filePosition - end + at));
  }
}

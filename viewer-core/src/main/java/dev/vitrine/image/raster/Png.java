package dev.vitrine.image.raster;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Crc32;
import dev.vitrine.image.ImageSize;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes a PNG. A canvas would too, but loses the colour under a low alpha. */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte RGB = 2;
  private static final byte RGBA = 6;

  /** The filter that stores each byte's difference from the one above it. */
  private static final byte UP = 2;

  private Png() {}

  public static Task<Bytes> encode(Raster image, ImageCodec codec) {
    boolean opaque = image.isOpaque();
    return codec
        .deflate(filteredRows(image, opaque ? 3 : 4))
        .map(data -> join(head(image.size(), opaque), body(data), tail()));
  }

  /** What a file starts with. Any number of {@link #body bodies} and a {@link #tail} follow. */
  public static Bytes head(ImageSize size, boolean opaque) {
    Bytes format = Bytes.of(new byte[] {Byte.SIZE, opaque ? RGB : RGBA, 0, 0, 0});
    return join(
        Bytes.of(SIGNATURE),
        chunk("IHDR", join(bigEndian(size.width()), bigEndian(size.height()), format)));
  }

  /** Holds the next piece of the one zlib stream of all the filtered rows. */
  public static Bytes body(Bytes deflated) {
    return chunk("IDAT", deflated);
  }

  public static Bytes tail() {
    return chunk("IEND", join());
  }

  /**
   * Writes the filter's byte and some channels of the row of RGBA that starts at an offset.
   *
   * @param stride the length of that row, and of any above it
   */
  public static void filterRow(
      byte[] rgba, int row, int stride, int channels, byte[] dest, int destOffset) {
    int to = destOffset;
    dest[to++] = UP;
    for (int texel = row; texel < row + stride; texel += 4) {
      for (int at = texel; at < texel + channels; at++) {
        dest[to++] = (byte) (rgba[at] - (row == 0 ? 0 : rgba[at - stride]));
      }
    }
  }

  private static Bytes filteredRows(Raster image, int channels) {
    int stride = image.size().width() * 4;
    int length = 1 + image.size().width() * channels;
    byte[] rows = new byte[length * image.size().height()];
    for (int row = 0; row < image.size().height(); row++) {
      filterRow(image.rgba(), row * stride, stride, channels, rows, row * length);
    }
    return Bytes.of(rows);
  }

  private static Bytes chunk(String type, Bytes data) {
    Bytes body = join(Bytes.of(type.getBytes(StandardCharsets.UTF_8)), data);
    return join(bigEndian(data.length()), body, bigEndian(Crc32.of(body)));
  }

  private static Bytes bigEndian(int value) {
    return Bytes.of(
        new byte[] {(byte) (value >> 24), (byte) (value >> 16), (byte) (value >> 8), (byte) value});
  }

  private static Bytes join(Bytes... pieces) {
    return Bytes.join(List.of(pieces));
  }
}

package dev.vitrine.image.raster;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Crc32;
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
    Bytes header =
        join(
            bigEndian(image.size().width()),
            bigEndian(image.size().height()),
            Bytes.of(new byte[] {Byte.SIZE, opaque ? RGB : RGBA, 0, 0, 0}));
    return codec
        .deflate(filteredRows(image, opaque ? 3 : 4))
        .map(
            data ->
                join(
                    Bytes.of(SIGNATURE),
                    chunk("IHDR", header),
                    chunk("IDAT", data),
                    chunk("IEND", join())));
  }

  private static Bytes filteredRows(Raster image, int channels) {
    byte[] rgba = image.rgba();
    int stride = image.size().width() * 4;
    byte[] rows = new byte[(1 + image.size().width() * channels) * image.size().height()];
    int to = 0;
    for (int row = 0; row < rgba.length; row += stride) {
      rows[to++] = UP;
      for (int texel = row; texel < row + stride; texel += 4) {
        for (int at = texel; at < texel + channels; at++) {
          rows[to++] = (byte) (rgba[at] - (row == 0 ? 0 : rgba[at - stride]));
        }
      }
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

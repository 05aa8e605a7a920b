package dev.vitrine.convert.codec;

import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Lossless WebP, by RFC 9649. It is for pixels that are data: a browser's own decoder may multiply
 * alpha in, and so lose what lies under a low one.
 */
public final class LosslessWebp {
  private static final int FIRST_CHUNK = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int MARK = 0x2f;

  private static final int PREDICTOR = 0;
  private static final int CROSS_COLOR = 1;
  private static final int SUBTRACT_GREEN = 2;

  private final BitReader in;
  private final int height;

  /** Of what is stored, which is less than the picture's where a pixel holds several indices. */
  private int width;

  private LosslessWebp(BitReader in, int mostPixels) {
    this.in = in;
    int mark = in.read(8);
    width = 1 + in.read(14);
    height = 1 + in.read(14);
    int version = in.read(4) >> 1;
    if (mark != MARK || version != 0) {
      throw in.damaged("lossless WebP data should start here");
    } else if (width * height > mostPixels) {
      throw in.damaged("its " + width + " by " + height + " pixels are far more than are needed");
    }
  }

  public static ArgbImage decode(byte[] file, int mostPixels, Damage damage) {
    if (!Signature.isAt(file, 0, "RIFF") || !Signature.isAt(file, 8, "WEBP")) {
      throw damage.at(0, "it is no WebP image");
    }
    for (int at = FIRST_CHUNK; at + CHUNK_HEADER_BYTES <= file.length; ) {
      int start = at + CHUNK_HEADER_BYTES;
      int size = LittleEndian.getInt(file, at + 4);
      if (size < 0 || size > file.length - start) {
        break;
      } else if (Signature.isAt(file, at, "VP8L")) {
        return new LosslessWebp(new BitReader(file, start, start + size, damage), mostPixels)
            .read();
      } else if (Signature.isAt(file, at, "VP8 ")) {
        throw damage.at(at, "it is a lossy WebP image, and must be a lossless one");
      }
      at = start + size + (size & 1);
    }
    throw damage.at(file.length, "it ends before its pixels do");
  }

  private ArgbImage read() {
    List<UnaryOperator<ArgbImage>> undoings = new ArrayList<>();
    boolean[] used = new boolean[4];
    while (in.flag()) {
      int type = in.read(2);
      if (used[type]) {
        throw in.damaged("it has the same transform twice");
      }
      used[type] = true;
      undoings.add(0, readTransform(type));
    }
    ArgbImage image = WebpPixels.readMain(in, width, height);
    for (UnaryOperator<ArgbImage> undoing : undoings) {
      image = undoing.apply(image);
    }
    return image;
  }

  private UnaryOperator<ArgbImage> readTransform(int type) {
    if (type == SUBTRACT_GREEN) {
      return LosslessWebp::addGreen;
    } else if (type == PREDICTOR || type == CROSS_COLOR) {
      int bits = 2 + in.read(3);
      ArgbImage blocks = WebpPixels.readBlocks(in, width, height, bits);
      return type == PREDICTOR
          ? image -> WebpPredictor.undo(image, blocks, bits)
          : image -> addCrossColor(image, blocks, bits);
    }
    int colors = 1 + in.read(8);
    int[] steps = WebpPixels.readBlocks(in, colors, 1, 0).pixels();
    int[] palette = new int[256];
    for (int i = 0; i < colors; i++) {
      palette[i] = WebpPredictor.add(steps[i], i == 0 ? 0 : palette[i - 1]);
    }
    int fullWidth = width;
    int bundleBits = colors <= 2 ? 3 : colors <= 4 ? 2 : colors <= 16 ? 1 : 0;
    width = ArgbImage.blocks(width, bundleBits);
    return image -> lookUp(image, palette, fullWidth, bundleBits);
  }

  private static ArgbImage addGreen(ArgbImage image) {
    int[] pixels = image.pixels();
    for (int at = 0; at < pixels.length; at++) {
      int green = (pixels[at] >> 8) & 0xff;
      pixels[at] = WebpPredictor.add(pixels[at], green << 16 | green);
    }
    return image;
  }

  /** A block's three signed bytes say in 32nds how red follows green, and blue green and red. */
  private static ArgbImage addCrossColor(ArgbImage image, ArgbImage blocks, int bits) {
    int[] pixels = image.pixels();
    int[] allFactors = blocks.pixels();
    for (int y = 0, at = 0; y < image.height(); y++) {
      int firstBlock = (y >> bits) * blocks.width();
      for (int x = 0; x < image.width(); x++, at++) {
        int factors = allFactors[firstBlock + (x >> bits)];
        int pixel = pixels[at];
        int red = (pixel >> 16) + scaled(factors, pixel >> 8);
        int blue = pixel + scaled(factors >> 8, pixel >> 8) + scaled(factors >> 16, red);
        pixels[at] = (pixel & 0xff00ff00) | (red & 0xff) << 16 | (blue & 0xff);
      }
    }
    return image;
  }

  private static int scaled(int factor, int channel) {
    return ((byte) factor * (byte) channel) >> 5;
  }

  /** The green of a stored pixel holds the indices of {@code 1 << bundleBits} pixels. */
  private static ArgbImage lookUp(ArgbImage indices, int[] palette, int width, int bundleBits) {
    int[] bundles = indices.pixels();
    int[] pixels = new int[width * indices.height()];
    int indexBits = 8 >> bundleBits;
    for (int y = 0, at = 0; y < indices.height(); y++) {
      for (int x = 0; x < width; x++) {
        int bundle = bundles[y * indices.width() + (x >> bundleBits)] >> 8;
        pixels[at++] = palette[(bundle >> ((x * indexBits) & 7)) & ((1 << indexBits) - 1)];
      }
    }
    return new ArgbImage(width, indices.height(), pixels);
  }
}

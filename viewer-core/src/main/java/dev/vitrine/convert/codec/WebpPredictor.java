package dev.vitrine.convert.codec;

/** Lossless WebP's guesses at a pixel from those to its left and above. Channels never carry. */
final class WebpPredictor {
  private static final int BLACK = 0xff000000;
  private static final int EVEN_CHANNELS = 0x00ff00ff;
  private static final int ODD_CHANNELS = 0xff00ff00;

  private WebpPredictor() {}

  /** Adds its guess to each pixel, by the mode in the green of its block. */
  static ArgbImage undo(ArgbImage image, ArgbImage modes, int blockBits) {
    int[] pixels = image.pixels();
    int[] blocks = modes.pixels();
    int width = image.width();
    for (int x = 0; x < width; x++) {
      pixels[x] = add(pixels[x], x == 0 ? BLACK : pixels[x - 1]);
    }
    for (int y = 1; y < image.height(); y++) {
      int at = y * width;
      int firstBlock = (y >> blockBits) * modes.width();
      pixels[at] = add(pixels[at], pixels[at - width]);
      for (int x = 1; x < width; x++) {
        at++;
        int mode = (blocks[firstBlock + (x >> blockBits)] >> 8) & 15;
        int above = at - width;
        int guess =
            guess(mode, pixels[at - 1], pixels[above - 1], pixels[above], pixels[above + 1]);
        pixels[at] = add(pixels[at], guess);
      }
    }
    return image;
  }

  static int add(int a, int b) {
    return (((a & ODD_CHANNELS) + (b & ODD_CHANNELS)) & ODD_CHANNELS)
        | (((a & EVEN_CHANNELS) + (b & EVEN_CHANNELS)) & EVEN_CHANNELS);
  }

  private static int guess(int mode, int left, int topLeft, int top, int topRight) {
    return switch (mode) {
      case 1 -> left;
      case 2 -> top;
      case 3 -> topRight;
      case 4 -> topLeft;
      case 5 -> mean(mean(left, topRight), top);
      case 6 -> mean(left, topLeft);
      case 7 -> mean(left, top);
      case 8 -> mean(topLeft, top);
      case 9 -> mean(top, topRight);
      case 10 -> mean(mean(left, topLeft), mean(top, topRight));
      case 11 -> distance(top, topLeft) < distance(left, topLeft) ? left : top;
      case 12 -> extrapolate(left, top, topLeft, 1);
      case 13 -> extrapolate(mean(left, top), mean(left, top), topLeft, 2);
      default -> BLACK;
    };
  }

  private static int mean(int a, int b) {
    return (((a ^ b) & 0xfefefefe) >>> 1) + (a & b);
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      sum += Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff));
    }
    return sum;
  }

  /** In each channel {@code base + (to - from) / divisor}, held to a byte. */
  private static int extrapolate(int base, int to, int from, int divisor) {
    int pixel = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int step = (((to >> shift) & 0xff) - ((from >> shift) & 0xff)) / divisor;
      pixel |= Math.max(0, Math.min(((base >> shift) & 0xff) + step, 0xff)) << shift;
    }
    return pixel;
  }
}

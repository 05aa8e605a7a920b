package dev.vitrine.convert.codec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entropy coding of lossless WebP: a pixel is spelled out, copied, or taken from a cache. */
final class WebpPixels {
  private static final int LITERALS = 256;
  private static final int LENGTHS = 24;
  private static final int DISTANCES = 40;
  private static final int MOST_CACHE_BITS = 11;

  /** Three times what the reference encoder ever makes. */
  private static final int MOST_GROUPS = 8192;

  /** The shortest distance codes name these pixels, as so far to the left and so far up. */
  private static final List<int[]> NEIGHBOURS = neighbours();

  private final BitReader in;
  private final int width;
  private final int[] pixels;
  private final int cacheBits;
  private final int[] cache;
  private final Group[] groups;

  /** Which group each block of pixels uses; null where there is only one. */
  private final @Nullable ArgbImage groupMap;

  private final int blockBits;

  /** The code of green also has the symbols for a copy's length and for the cache. */
  private record Group(
      PrefixCode green, PrefixCode red, PrefixCode blue, PrefixCode alpha, PrefixCode distance) {}

  private WebpPixels(BitReader in, int width, int height, boolean main) {
    this.in = in;
    this.width = width;
    boolean cached = in.flag();
    cacheBits = cached ? in.read(4) : 0;
    if (cached && (cacheBits < 1 || cacheBits > MOST_CACHE_BITS)) {
      throw in.damaged("its cache of colours has a size that is not allowed");
    }
    cache = new int[cached ? 1 << cacheBits : 0];
    boolean mapped = main && in.flag();
    blockBits = mapped ? 2 + in.read(3) : 0;
    groupMap = mapped ? readBlocks(in, width, height, blockBits) : null;
    groups = readGroups(in, groupMap == null ? new int[1] : groupMap.pixels(), cache.length);
    pixels = new int[width * height];
  }

  /** The picture itself, before its transforms are undone. */
  static ArgbImage readMain(BitReader in, int width, int height) {
    return new ArgbImage(width, height, new WebpPixels(in, width, height, true).read());
  }

  /** An image that has a pixel for each block of another. */
  static ArgbImage readBlocks(BitReader in, int width, int height, int bits) {
    int across = ArgbImage.blocks(width, bits);
    int down = ArgbImage.blocks(height, bits);
    return new ArgbImage(across, down, new WebpPixels(in, across, down, false).read());
  }

  private static Group[] readGroups(BitReader in, int[] map, int cacheSize) {
    int count = 0;
    for (int pixel : map) {
      count = Math.max(count, groupIn(pixel) + 1);
    }
    if (count > MOST_GROUPS) {
      throw in.damaged("it has more than " + MOST_GROUPS + " groups of codes");
    }
    Group[] groups = new Group[count];
    for (int i = 0; i < count; i++) {
      groups[i] =
          new Group(
              PrefixCode.read(in, LITERALS + LENGTHS + cacheSize),
              PrefixCode.read(in, LITERALS),
              PrefixCode.read(in, LITERALS),
              PrefixCode.read(in, LITERALS),
              PrefixCode.read(in, DISTANCES));
    }
    return groups;
  }

  private static int groupIn(int pixel) {
    return (pixel >> 8) & 0xffff;
  }

  private int[] read() {
    for (int at = 0; at < pixels.length; ) {
      int y = at / width;
      int x = at - y * width;
      Group group = groups[0];
      int run = width - x;
      if (groupMap != null) {
        int block = (y >> blockBits) * groupMap.width() + (x >> blockBits);
        group = groups[groupIn(groupMap.pixels()[block])];
        run = Math.min(run, (((x >> blockBits) + 1) << blockBits) - x);
      }
      at = readRun(group, at, at + run);
      in.requireNoOverrun();
    }
    return pixels;
  }

  /** Gives where it has got to, since a copy may run on past the end. */
  private int readRun(Group group, int start, int end) {
    int at = start;
    while (at < end) {
      int symbol = group.green().next(in);
      if (symbol < LITERALS) {
        int red = group.red().next(in);
        int blue = group.blue().next(in);
        put(at++, group.alpha().next(in) << 24 | red << 16 | symbol << 8 | blue);
      } else if (symbol >= LITERALS + LENGTHS) {
        put(at++, cache[symbol - LITERALS - LENGTHS]);
      } else {
        int length = valueOf(symbol - LITERALS);
        int distance = distanceOf(valueOf(group.distance().next(in)));
        if (distance > at || length > pixels.length - at) {
          throw in.damaged("it copies pixels from or to a place outside the picture");
        }
        for (; length > 0; length--, at++) {
          put(at, pixels[at - distance]);
        }
      }
    }
    return at;
  }

  private void put(int at, int pixel) {
    pixels[at] = pixel;
    if (cacheBits > 0) {
      cache[(0x1e35a7bd * pixel) >>> (32 - cacheBits)] = pixel;
    }
  }

  private int valueOf(int symbol) {
    if (symbol < 4) {
      return symbol + 1;
    }
    int extraBits = (symbol - 2) >> 1;
    return ((2 + (symbol & 1)) << extraBits) + in.read(extraBits) + 1;
  }

  private int distanceOf(int code) {
    if (code > NEIGHBOURS.size()) {
      return code - NEIGHBOURS.size();
    }
    int[] neighbour = NEIGHBOURS.get(code - 1);
    return Math.max(1, neighbour[0] + neighbour[1] * width);
  }

  /** The nearest first, and of equally near ones the most upright. */
  private static List<int[]> neighbours() {
    List<int[]> all = new ArrayList<>();
    for (int up = 0; up < 8; up++) {
      for (int left = up == 0 ? 1 : -7; left <= 8; left++) {
        all.add(new int[] {left, up});
      }
    }
    all.sort(
        Comparator.<int[]>comparingInt(step -> step[0] * step[0] + step[1] * step[1])
            .thenComparingInt(step -> -step[1])
            .thenComparingInt(step -> -step[0]));
    return all;
  }
}

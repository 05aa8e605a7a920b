package dev.vitrine.convert.obj;

import dev.vitrine.convert.read.TextReader;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.image.raster.Raster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map of an MTL material, with its options.
 *
 * @param bumpScale the strength of a bump or normal map
 */
record MtlMap(Texture texture, Channel channel, float bumpScale) {
  /** Each takes one word, and has no counterpart in glTF. */
  private static final List<String> IDLE_OPTIONS =
      List.of("-blendu", "-blendv", "-boost", "-cc", "-texres", "-type", "-colorspace");

  /**
   * How a map of one number is read.
   *
   * @param name "r", "g", "b", "m" for alpha, or any other for brightness
   */
  record Channel(String name, double base, double gain) {
    double of(Raster map, int x, int y) {
      int index = name.isEmpty() ? -1 : "rgbm".indexOf(name.charAt(0));
      double level =
          index >= 0
              ? map.get(x, y, index)
              : 0.2126 * map.get(x, y, 0) + 0.7152 * map.get(x, y, 1) + 0.0722 * map.get(x, y, 2);
      return base + gain * level;
    }
  }

  /** Reads what follows the keyword. Null if that names no file. */
  static @Nullable MtlMap read(TextReader text, String folder) {
    float[] scale = {1, 1};
    float[] offset = {0, 0};
    float[] range = {0, 1};
    float bumpScale = 1;
    String channel = "";
    Texture.Wrap wrap = Texture.Wrap.REPEAT;
    while (text.isAt('-')) {
      if (text.take("-s")) {
        readNumbers(text, scale);
      } else if (text.take("-o")) {
        readNumbers(text, offset);
      } else if (text.take("-mm")) {
        readNumbers(text, range);
      } else if (text.take("-t")) {
        readNumbers(text, new float[0]);
      } else if (text.take("-bm")) {
        bumpScale = (float) text.numberOr(1);
      } else if (text.take("-imfchan")) {
        channel = text.keyword();
      } else if (text.take("-clamp")) {
        wrap = text.keyword().equals("on") ? Texture.Wrap.CLAMP : Texture.Wrap.REPEAT;
      } else if (!skipIdleOption(text)) {
        break;
      }
    }
    String path = text.name();
    if (path.isEmpty() || path.endsWith(".") || path.endsWith("/") || path.endsWith("\\")) {
      return null;
    }
    boolean absolute = path.startsWith("/") || path.startsWith("\\") || path.contains(":");
    Texture.Layout layout =
        new Texture.Layout(wrap, wrap, false, scale[0], scale[1], offset[0], offset[1]);
    return new MtlMap(
        new Texture(Texture.uriOf(absolute ? path : folder + path), layout),
        new Channel(channel, range[0], range[1]),
        bumpScale);
  }

  private static boolean skipIdleOption(TextReader text) {
    for (String option : IDLE_OPTIONS) {
      if (text.take(option)) {
        text.keyword();
        return true;
      }
    }
    return false;
  }

  /** There may be up to three, of which those that fit are kept. */
  private static void readNumbers(TextReader text, float[] numbers) {
    for (int i = 0; i < 3 && text.hasNumber(); i++) {
      float number = (float) text.numberOr(0);
      if (i < numbers.length) {
        numbers[i] = number;
      }
    }
  }
}

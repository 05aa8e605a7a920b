package dev.vitrine.convert.threemf;

import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.bake.Raster;
import dev.vitrine.convert.mesh.Colors;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays textures over a colour, as 3MF's multiproperties do.
 *
 * @param multiplies for each texture, whether it multiplies what is below or covers it as far as
 *     its alpha says
 */
record Layers(int color, List<Boolean> multiplies) implements MapBaker.Recipe {
  /** For each layer, by a list of "mix" and "multiply" that starts with the second. */
  static List<Boolean> multiplying(String methods, int layers) {
    List<Boolean> multiplies = new ArrayList<>(List.of(false));
    for (int at = 0; multiplies.size() < layers; at++) {
      if (at >= methods.length() || methods.charAt(at) == 'm') {
        multiplies.add(methods.startsWith("multiply", at));
      }
    }
    return multiplies;
  }

  /** The result is opaque. */
  static int blend(int below, int above, boolean multiply) {
    double[] blended = new double[3];
    for (int i = 0; i < 3; i++) {
      blended[i] =
          blend(
                  Colors.channel(below, i),
                  Colors.channel(above, i),
                  Colors.channel(above, Raster.ALPHA),
                  multiply)
              / 255;
    }
    return Colors.of(blended[0], blended[1], blended[2], 1);
  }

  @Override
  public Raster apply(List<Raster> sources) {
    Raster map = sources.get(0).blank();
    for (int layer = 0; layer < sources.size(); layer++) {
      Raster above = sources.get(layer);
      boolean multiply = multiplies.get(layer);
      for (int pixel = 0; pixel < map.pixels(); pixel++) {
        for (int i = Raster.RED; i <= Raster.BLUE; i++) {
          int below = layer == 0 ? Colors.channel(color, i) : map.get(pixel, i);
          map.set(
              pixel,
              i,
              blend(below, above.get(pixel, i), above.get(pixel, Raster.ALPHA), multiply));
        }
      }
    }
    return map;
  }

  private static double blend(int below, int above, int alpha, boolean multiply) {
    return multiply ? below * above / 255.0 : below + (above - below) * alpha / 255.0;
  }
}

package dev.vitrine.convert.threemf;

import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.image.raster.Raster;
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
    for (int i = 0; i < blended.length; i++) {
      blended[i] =
          blend(fraction(below, i), fraction(above, i), fraction(above, Raster.ALPHA), multiply);
    }
    return Colors.of(blended[0], blended[1], blended[2], 1);
  }

  @Override
  public Raster apply(List<Raster> sources) {
    return Raster.of(
        sources.get(0).size(),
        (x, y, texel) -> {
          for (int i = 0; i < Raster.ALPHA; i++) {
            texel[i] = fraction(color, i);
            for (int layer = 0; layer < sources.size(); layer++) {
              Raster above = sources.get(layer);
              texel[i] =
                  blend(
                      texel[i],
                      above.get(x, y, i),
                      above.get(x, y, Raster.ALPHA),
                      multiplies.get(layer));
            }
          }
          texel[Raster.ALPHA] = 1;
        });
  }

  private static double blend(double below, double above, double alpha, boolean multiply) {
    return multiply ? below * above : below + (above - below) * alpha;
  }

  private static double fraction(int color, int channel) {
    return Colors.channel(color, channel) / 255.0;
  }
}

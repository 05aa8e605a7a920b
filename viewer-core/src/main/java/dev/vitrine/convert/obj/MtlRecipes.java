package dev.vitrine.convert.obj;

import static dev.vitrine.convert.bake.Raster.ALPHA;
import static dev.vitrine.convert.bake.Raster.BLUE;
import static dev.vitrine.convert.bake.Raster.GREEN;
import static dev.vitrine.convert.bake.Raster.RED;

import dev.vitrine.convert.bake.MapBaker.Recipe;
import dev.vitrine.convert.bake.Raster;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.obj.MtlMap.Channel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How glTF's maps are made from those of MTL. */
final class MtlRecipes {
  private MtlRecipes() {}

  /** For a colour map that is its own map of opacity, and is only looked at. */
  record AsItIs() implements Recipe {
    @Override
    public @Nullable Raster apply(List<Raster> sources) {
      return null;
    }
  }

  /**
   * Puts the last source into the alpha of the first. That is the source's own alpha, if it has
   * any.
   *
   * @param color what the first is filled with, unless it is {@link Colors#NONE}
   */
  record Opacity(Channel channel, int color) implements Recipe {
    @Override
    public Raster apply(List<Raster> sources) {
      Raster map = sources.get(0);
      Raster opacity = sources.get(sources.size() - 1);
      boolean ownAlpha = channel.name().isEmpty() && opacity.countAlpha(0, 254) > 0;
      for (int pixel = 0; pixel < map.pixels(); pixel++) {
        map.set(pixel, ALPHA, ownAlpha ? opacity.get(pixel, ALPHA) : channel.of(opacity, pixel));
        for (int i = RED; i <= BLUE && color != Colors.NONE; i++) {
          map.set(pixel, i, Colors.channel(color, i));
        }
      }
      return map;
    }
  }

  /**
   * Packs roughness from the first source and metalness from the last. The one that has no channel
   * has a number instead.
   *
   * @param gloss whether the first source is bright where the surface is smooth
   */
  record Finish(
      @Nullable Channel rough,
      @Nullable Channel metal,
      boolean gloss,
      float roughness,
      float metallic)
      implements Recipe {
    @Override
    public Raster apply(List<Raster> sources) {
      Raster first = sources.get(0);
      Raster last = sources.get(sources.size() - 1);
      Raster map = first.blank();
      for (int pixel = 0; pixel < map.pixels(); pixel++) {
        double level = rough == null ? 255 * roughness : rough.of(first, pixel);
        map.set(pixel, GREEN, rough != null && gloss ? 255 - level : level);
        map.set(pixel, BLUE, metal == null ? 255 * metallic : metal.of(last, pixel));
      }
      return map;
    }
  }

  /**
   * Turns heights into normals. A bump map in colour is a normal map already: Blender saves them
   * so.
   */
  record Bump(Channel channel) implements Recipe {
    /** MTL gives heights no unit. White stands this share of the map's width above black. */
    private static final double RELIEF = 0.005;

    @Override
    public @Nullable Raster apply(List<Raster> sources) {
      Raster heights = sources.get(0);
      if (channel.name().isEmpty() && !heights.isGrey()) {
        return null;
      }
      Raster map = heights.blank();
      int width = map.width();
      int all = map.pixels();
      double steepness = RELIEF * width / (2 * 255);
      for (int pixel = 0; pixel < all; pixel++) {
        int row = pixel - pixel % width;
        double right =
            channel.of(heights, row + (pixel + width - 1) % width)
                - channel.of(heights, row + (pixel + 1) % width);
        double up =
            channel.of(heights, (pixel + width) % all)
                - channel.of(heights, (pixel + all - width) % all);
        double z = 1 / Math.sqrt(1 + (right * right + up * up) * steepness * steepness);
        map.set(pixel, RED, 127.5 * (1 + right * steepness * z));
        map.set(pixel, GREEN, 127.5 * (1 + up * steepness * z));
        map.set(pixel, BLUE, 127.5 * (1 + z));
      }
      return map;
    }
  }
}

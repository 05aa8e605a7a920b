package dev.vitrine.convert.obj;

import dev.vitrine.convert.bake.MapBaker.Recipe;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.obj.MtlMap.Channel;
import dev.vitrine.image.raster.Raster;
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
   * @param color what takes the place of the first one's colours, unless it is {@link Colors#NONE}
   */
  record Opacity(Channel channel, int color) implements Recipe {
    @Override
    public Raster apply(List<Raster> sources) {
      Raster colors = sources.get(0);
      Raster opacity = sources.get(sources.size() - 1);
      boolean ownAlpha = channel.name().isEmpty() && !opacity.isOpaque();
      return Raster.of(
          colors.size(),
          (x, y, texel) -> {
            for (int i = 0; i < Raster.ALPHA; i++) {
              texel[i] =
                  color == Colors.NONE ? colors.get(x, y, i) : Colors.channel(color, i) / 255.0;
            }
            texel[Raster.ALPHA] =
                ownAlpha ? opacity.get(x, y, Raster.ALPHA) : channel.of(opacity, x, y);
          });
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
      return Raster.of(
          first.size(),
          (x, y, texel) -> {
            double level = rough == null ? roughness : rough.of(first, x, y);
            texel[1] = rough != null && gloss ? 1 - level : level;
            texel[2] = metal == null ? metallic : metal.of(last, x, y);
            texel[Raster.ALPHA] = 1;
          });
    }
  }

  /** Turns heights into normals. A blue bump map is a normal map already: Blender saves them so. */
  record Bump(Channel channel) implements Recipe {
    /** MTL gives heights no unit. White stands this share of the map's width above black. */
    private static final double RELIEF = 0.005;

    /** A flat normal has 127 levels more blue than red. */
    private static final double LEAST_BLUE_EXCESS = 64;

    @Override
    public @Nullable Raster apply(List<Raster> sources) {
      Raster heights = sources.get(0);
      if (channel.name().isEmpty() && !holdsHeights(heights.rgba())) {
        return null;
      }
      int width = heights.size().width();
      int height = heights.size().height();
      double steepness = RELIEF * width / 2;
      return Raster.of(
          heights.size(),
          (x, y, texel) -> {
            double right =
                steepness
                    * (channel.of(heights, (x + width - 1) % width, y)
                        - channel.of(heights, (x + 1) % width, y));
            double up =
                steepness
                    * (channel.of(heights, x, (y + 1) % height)
                        - channel.of(heights, x, (y + height - 1) % height));
            double length = Math.sqrt(right * right + up * up + 1);
            texel[0] = (1 + right / length) / 2;
            texel[1] = (1 + up / length) / 2;
            texel[2] = (1 + 1 / length) / 2;
            texel[Raster.ALPHA] = 1;
          });
    }

    /** People use photographs as bump maps too. */
    private static boolean holdsHeights(byte[] rgba) {
      double excess = 0;
      for (int at = 0; at < rgba.length; at += 4) {
        excess += (rgba[at + 2] & 0xff) - (rgba[at] & 0xff);
      }
      return excess < LEAST_BLUE_EXCESS * rgba.length / 4;
    }
  }
}

package dev.vitrine.usdz;

import dev.vitrine.image.raster.Raster;
import java.util.Arrays;
import java.util.List;

/** How a texture of the USDZ is made from the model's images. Equal recipes share one file. */
interface TextureRecipe {
  /** At least one. */
  List<Integer> images();

  /** Takes the images, all at one size. */
  Raster bake(List<Raster> sources);

  /** The image as it is. */
  record Copy(int image) implements TextureRecipe {
    @Override
    public List<Integer> images() {
      return List.of(image);
    }

    @Override
    public Raster bake(List<Raster> sources) {
      return sources.get(0);
    }
  }

  /** One channel, scaled and then shifted, as grey. */
  record Channel(int image, int channel, float scale, float bias) implements TextureRecipe {
    @Override
    public List<Integer> images() {
      return List.of(image);
    }

    @Override
    public Raster bake(List<Raster> sources) {
      Raster source = sources.get(0);
      return Raster.of(
          source.size(),
          (x, y, texel) -> {
            Arrays.fill(texel, source.get(x, y, channel) * scale + bias);
            texel[Raster.ALPHA] = 1;
          });
    }
  }

  /** A normal map whose slopes are so many times as steep. */
  record ScaledNormals(int image, float scale) implements TextureRecipe {
    @Override
    public List<Integer> images() {
      return List.of(image);
    }

    @Override
    public Raster bake(List<Raster> sources) {
      Raster source = sources.get(0);
      return Raster.of(
          source.size(),
          (x, y, texel) -> {
            double right = (source.get(x, y, 0) * 2 - 1) * scale;
            double up = (source.get(x, y, 1) * 2 - 1) * scale;
            double out = source.get(x, y, 2) * 2 - 1;
            // No byte stands for exactly zero, so neither is the length.
            double half = 0.5 / Math.sqrt(right * right + up * up + out * out);
            texel[0] = right * half + 0.5;
            texel[1] = up * half + 0.5;
            texel[2] = out * half + 0.5;
            texel[Raster.ALPHA] = 1;
          });
    }
  }
}

package dev.vitrine.usdz;

import dev.vitrine.asset.Asset;
import dev.vitrine.image.raster.Raster;
import dev.vitrine.image.raster.Srgb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds the base colour and the metalness that reflect as a diffuse and a specular colour do, since
 * Quick Look has no specular workflow. The two images are taken to lie alike on the surface.
 *
 * @param diffuseImage may be {@link Asset#NONE}, as may the other
 * @param metalness whether to bake that as grey, and not the base colour with the diffuse alpha
 */
record SpecularToMetal(
    int diffuseImage, Vector3dc diffuse, int specularImage, Vector3dc specular, boolean metalness)
    implements TextureRecipe {
  private static final double DIELECTRIC = 0.04;
  private static final double TINY = 1e-6;

  /** Gives the metalness, and leaves the base colour in {@code dest}. */
  static double convert(Vector3dc diffuse, Vector3dc specular, Vector3d dest) {
    double unreflected = Math.max(1 - specular.get(specular.maxComponent()), TINY);
    double reflected = brightness(specular);
    // With base colour c: diffuse * unreflected = c (1 - m)(1 - F0), and specular = F0 (1 - m) + c
    // m.
    double b = brightness(diffuse) * unreflected / (1 - DIELECTRIC) + reflected - 2 * DIELECTRIC;
    double root = Math.sqrt(Math.max(b * b - 4 * DIELECTRIC * (DIELECTRIC - reflected), 0));
    double metal = reflected < DIELECTRIC ? 0 : Math.min((root - b) / (2 * DIELECTRIC), 1);
    for (int channel = 0; channel < 3; channel++) {
      double asPaint =
          diffuse.get(channel) * unreflected / (1 - DIELECTRIC) / Math.max(1 - metal, TINY);
      double asMetal = (specular.get(channel) - DIELECTRIC * (1 - metal)) / Math.max(metal, TINY);
      double mixed = asPaint + (asMetal - asPaint) * metal * metal;
      dest.setComponent(channel, Math.max(0, Math.min(mixed, 1)));
    }
    return metal;
  }

  @Override
  public List<Integer> images() {
    List<Integer> images = new ArrayList<>(List.of(diffuseImage, specularImage));
    images.removeIf(image -> image == Asset.NONE);
    return images;
  }

  @Override
  public Raster bake(List<Raster> sources) {
    Raster diffuseMap = diffuseImage == Asset.NONE ? null : sources.get(0);
    Raster specularMap = specularImage == Asset.NONE ? null : sources.get(sources.size() - 1);
    Vector3d scattered = new Vector3d();
    Vector3d mirrored = new Vector3d();
    Vector3d base = new Vector3d();
    return Raster.of(
        sources.get(0).size(),
        (x, y, texel) -> {
          read(diffuseMap, x, y, scattered).mul(diffuse);
          double metal = convert(scattered, read(specularMap, x, y, mirrored).mul(specular), base);
          for (int channel = 0; channel < Raster.ALPHA; channel++) {
            texel[channel] = metalness ? metal : Srgb.encode(base.get(channel));
          }
          texel[Raster.ALPHA] =
              metalness || diffuseMap == null ? 1 : diffuseMap.get(x, y, Raster.ALPHA);
        });
  }

  private static Vector3d read(@Nullable Raster map, int x, int y, Vector3d dest) {
    for (int channel = 0; channel < 3; channel++) {
      dest.setComponent(channel, map == null ? 1 : Srgb.decode(map.get(x, y, channel)));
    }
    return dest;
  }

  private static double brightness(Vector3dc color) {
    return Math.sqrt(
        0.299 * color.x() * color.x()
            + 0.587 * color.y() * color.y()
            + 0.114 * color.z() * color.z());
  }
}

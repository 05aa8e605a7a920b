package dev.vitrine.material;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;

/**
 * What a map reads while its image is on its way. A factor under a map is mostly just 1, and shown
 * by itself it would make a model all glowing white metal or all glass. So the surface is taken for
 * a fairly rough dielectric, with every lobe off that a map turns on.
 */
public final class Placeholders {
  private Placeholders() {}

  /** Linear, as 0xAARRGGBB, for the texture of this name. */
  public static int colorOf(Material material, String texture) {
    for (SurfaceMap map : SurfaceMap.values()) {
      if (map != SurfaceMap.BASE_COLOR && map.parameter().equals(texture)) {
        return colorOf(map);
      }
    }
    return baseColorOf(material);
  }

  private static int colorOf(SurfaceMap map) {
    return switch (map) {
      case NORMAL, CLEARCOAT_NORMAL -> 0xff8080ff;
      case ANISOTROPY -> 0xffff8000;
      // Red is for an occlusion map that shares the texture.
      case METALLIC_ROUGHNESS -> 0xffffb300;
      case SPECULAR_GLOSSINESS -> 0x4c0a0a0a;
      case EMISSIVE, SHEEN_COLOR, TRANSMISSION, DIFFUSE_TRANSMISSION, CLEARCOAT, IRIDESCENCE -> 0;
      default -> 0xffffffff;
    };
  }

  /**
   * A factor that says something shows as it is. Pure white becomes a grey that stands out from a
   * white page, and a blend that leaves all its alpha to the map is half clear.
   */
  private static int baseColorOf(Material material) {
    float[] factor = requireNonNull(material.parameters().get(SurfaceValue.BASE_COLOR.parameter()));
    boolean white = factor[0] + factor[1] + factor[2] == 3;
    boolean blendedByMap = factor[3] == 1 && material.directives().has("ALPHA_BLEND");
    return (blendedByMap ? 0x80000000 : 0xff000000) | (white ? 0x595959 : 0xffffff);
  }
}

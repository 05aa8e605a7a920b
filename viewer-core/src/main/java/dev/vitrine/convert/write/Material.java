package dev.vitrine.convert.write;

import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.image.raster.Srgb;
import java.util.EnumMap;
import java.util.Map;

/**
 * A material in glTF's terms, which a reader fills in. It starts as the matte grey of a model that
 * has none.
 */
public final class Material {
  /**
   * Where a map goes. That of roughness, in green, and metalness, in blue, takes the place of both
   * numbers.
   */
  public enum Slot {
    BASE_COLOR,
    METALLIC_ROUGHNESS,
    NORMAL,
    EMISSIVE,
    SPECULAR_COLOR,
    SHEEN_COLOR
  }

  public final String name;
  public final Map<Slot, Texture> maps = new EnumMap<>(Slot.class);

  // Colours are linear. A base colour map or vertex colours take the place of the first.
  public float[] color = {0.5f, 0.5f, 0.5f};
  public float[] emissive = {0, 0, 0};
  public float[] sheen = {0, 0, 0};
  public float opacity = 1;

  /** What the base colour map's alpha does. */
  public Coverage mapCoverage = Coverage.OPAQUE;

  public float metallic;
  public float roughness = 0.6f;
  public float normalScale = 1;
  public float ior = 1.5f;
  public float transmission;
  public float clearcoat;
  public float clearcoatRoughness;
  public float anisotropy;
  public float anisotropyRotation;

  public Material(String name) {
    this.name = name;
  }

  /** Takes one of {@link Colors}; {@link Colors#NONE} leaves it grey. */
  public static Material colored(String name, int color) {
    Material material = new Material(name);
    if (color != Colors.NONE) {
      for (int i = 0; i < 3; i++) {
        material.color[i] = (float) Srgb.decode(Colors.channel(color, i) / 255.0);
      }
      material.opacity = Colors.channel(color, 3) / 255f;
    }
    return material;
  }
}

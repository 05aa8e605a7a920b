package dev.vitrine.asset;

import java.util.List;
import java.util.Map;

/**
 * A material as physics describes it.
 *
 * @param features each lobe that a value, a map or an animation may bring into play
 * @param values where a value is missing, {@link SurfaceValue#neutral()} holds
 */
public record Surface(
    String name,
    Coverage coverage,
    boolean doubleSided,
    List<Feature> features,
    Map<SurfaceValue, float[]> values,
    Map<SurfaceMap, TextureUse> maps) {

  /** What the base colour's alpha means. */
  public enum Coverage {
    OPAQUE,
    MASK,
    BLEND
  }

  /** A departure from plain metallic-roughness shading. */
  public enum Feature {
    UNLIT,
    /**
     * Base colour is the diffuse colour, specular colour the reflectance, and roughness one minus
     * the glossiness.
     */
    SPECULAR_GLOSSINESS,
    SPECULAR,
    ANISOTROPY,
    IRIDESCENCE,
    SHEEN,
    CLEARCOAT,
    TRANSMISSION,
    DIFFUSE_TRANSMISSION,
    VOLUME,
    DISPERSION
  }

  public Surface with(Map<SurfaceValue, float[]> values, Map<SurfaceMap, TextureUse> maps) {
    return new Surface(name, coverage, doubleSided, features, values, maps);
  }

  public float[] value(SurfaceValue value) {
    float[] own = values.get(value);
    return own != null ? own : value.neutral();
  }
}

package dev.vitrine.material;

import dev.vitrine.asset.Image;
import dev.vitrine.gpu.Sampler;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An effect, the values and images that it reads, and the layer in which it is drawn. A material
 * holds nothing of the GPU's, so it outlives a lost context.
 */
public final class Material {
  private final Effect effect;
  private final RenderLayer layer;
  private final Directives directives = new Directives();
  private final Parameters parameters = new Parameters();
  private final Map<String, ImageUse> images = new LinkedHashMap<>();

  /**
   * An image as an effect reads it.
   *
   * @param standIn the colour, as 0xRRGGBB, to read if the image is missing or damaged
   */
  public record ImageUse(Image image, boolean srgb, Sampler sampler, int standIn) {}

  public Material(Effect effect, RenderLayer layer) {
    this.effect = effect;
    this.layer = layer;
  }

  public Effect effect() {
    return effect;
  }

  public RenderLayer layer() {
    return layer;
  }

  /** To be settled before the material is first drawn. */
  public Directives directives() {
    return directives;
  }

  /** Free to change at any time. */
  public Parameters parameters() {
    return parameters;
  }

  /** By the name of the texture. To be settled before the material is first drawn. */
  public Map<String, ImageUse> images() {
    return images;
  }
}

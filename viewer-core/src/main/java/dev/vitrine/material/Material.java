package dev.vitrine.material;

import dev.vitrine.asset.Image;
import dev.vitrine.gpu.Sampler;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An effect, the values and images that it reads, and the layer in which it is drawn. A material
 * holds nothing of the GPU's, so it outlives a lost context.
 */
public final class Material {
  private final String name;
  private final Effect effect;
  private final RenderLayer layer;
  private final Directives directives;
  private final Parameters parameters;
  private final Map<String, ImageUse> images;
  private final UserEffect.@Nullable Pass userPass;

  /**
   * An image as an effect reads it.
   *
   * @param standIn the colour, as 0xRRGGBB, to read if the image is missing or damaged
   */
  public record ImageUse(Image image, boolean srgb, Sampler sampler, int standIn) {}

  public Material(String name, Effect effect, RenderLayer layer) {
    this(name, effect, layer, new Directives(), new Parameters(), new LinkedHashMap<>(), null);
  }

  private Material(
      String name,
      Effect effect,
      RenderLayer layer,
      Directives directives,
      Parameters parameters,
      Map<String, ImageUse> images,
      UserEffect.@Nullable Pass userPass) {
    this.name = name;
    this.effect = effect;
    this.layer = layer;
    this.directives = directives;
    this.parameters = parameters;
    this.images = images;
    this.userPass = userPass;
  }

  /** The same values and images, under a pass of a user's effect. */
  public Material drawnBy(UserEffect.Pass pass) {
    return new Material(
        name, pass.effect(), pass.layerFor(layer), directives, parameters, images, pass);
  }

  /**
   * Null for a model's own material. A user's pass sees each mesh's own coordinates, and may put
   * its vertices anywhere: such a mesh can be neither merged with others nor culled.
   */
  public UserEffect.@Nullable Pass userPass() {
    return userPass;
  }

  /** Within a layer, all that one pass draws comes before the next. */
  public int passIndex() {
    return userPass == null ? 0 : userPass.index();
  }

  /** Whether the two differ at most in their values. */
  boolean isDrawnLike(Material other) {
    return name.equals(other.name)
        && images.equals(other.images)
        && directives.definitions(any -> true).equals(other.directives.definitions(any -> true));
  }

  public String name() {
    return name;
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

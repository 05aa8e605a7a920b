package dev.vitrine.render.texture;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.image.ImageSize;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Owns what masked and blended materials read in place of the mip levels of their base colour: the
 * average of those texels that show, times the share that they cover, with that share as alpha.
 * Unlike an average of alphas, it is true at any level. The image's own texture stays as it is, and
 * may be compressed.
 */
public final class VisibleColorMaps implements Resource {
  /** The threshold of a blended material, where a texel shows as far as its alpha says. */
  public static final int BLENDED = -1;

  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Binding weigh;
  private final Map<Key, Texture> maps = new HashMap<>();

  /**
   * Materials that agree in this share a map.
   *
   * @param threshold the least eight-bit alpha that shows, or {@link #BLENDED}
   */
  public record Key(Texture baseColor, int threshold) {}

  /** Starts to link the program. */
  public VisibleColorMaps(RenderDevice gpu) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
    this.weigh = gpu.bindBuiltIn("downsample", "Visible", new Directives(), scope);
  }

  /** The least eight-bit alpha that reaches a cutoff when it is scaled; 256 if none does. */
  public static int threshold(float cutoff, float alphaFactor) {
    if (cutoff <= 0) {
      return 0;
    }
    return cutoff > alphaFactor ? 256 : (int) Math.ceil(255.0 * cutoff / alphaFactor - 1e-3);
  }

  static Texture.Descriptor storageFor(Texture.Descriptor baseColor) {
    ImageSize half = new ImageSize(baseColor.width(), baseColor.height()).halved(1);
    return Texture.Descriptor.flat(PixelFormat.RGBA8, half.width(), half.height())
        .withSrgb(true)
        .withAllLevels();
  }

  /** Makes the maps that are missing, and frees all others. This ends any pass. */
  public void keep(Set<Key> wanted) {
    // A cutoff that is animated draws into the same texture again, frame after frame.
    Map<Texture, Texture> spare = new HashMap<>();
    for (Key key : new ArrayList<>(maps.keySet())) {
      Texture surplus = wanted.contains(key) ? null : spare.put(key.baseColor(), maps.remove(key));
      if (surplus != null) {
        surplus.dispose();
      }
    }
    for (Key key : wanted) {
      maps.computeIfAbsent(key, missing -> draw(missing, spare.remove(missing.baseColor())));
    }
    spare.values().forEach(Texture::dispose);
  }

  public Texture get(Key kept) {
    return requireNonNull(maps.get(kept));
  }

  public double byteSize() {
    return ModelTextures.byteSize(maps.values());
  }

  @Override
  public void dispose() {
    maps.values().forEach(Texture::dispose);
    scope.dispose();
  }

  private Texture draw(Key key, @Nullable Texture spare) {
    Texture.Descriptor storage = storageFor(key.baseColor().descriptor());
    Texture map = spare != null ? spare : gpu.device().createTexture(storage);
    scope.setTexture("Picture", key.baseColor(), Sampler.EXACT);
    scope.parameters().set("Viewport", 0, 0, storage.width(), storage.height());
    scope.parameters().set("Threshold", key.threshold());
    gpu.drawInto(map, 0, 0, weigh);
    map.generateMipmaps();
    return map;
  }
}

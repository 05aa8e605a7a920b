package dev.vitrine.render.store;

import dev.vitrine.asset.Image;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Material;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Owns the GPU's side of a model's materials: their uniform buffers, and a texture for each way in
 * which an image is read.
 */
public final class MaterialStore implements Resource {
  private static final int LARGEST_LAYER = 2048;

  private final RenderDevice gpu;
  private final IdentityHashMap<Parameters, ParameterScope> scopes = new IdentityHashMap<>();
  private final Map<Reading, Texture> textures = new HashMap<>();
  private final Map<Integer, Texture> standIns = new HashMap<>();
  private final Map<Reading, Boolean> wantsMipmaps = new LinkedHashMap<>();
  private final List<Material> unconnected = new ArrayList<>();
  private final List<Resource> owned = new ArrayList<>();

  private record Reading(Image image, boolean srgb) {}

  public MaterialStore(RenderDevice gpu) {
    this.gpu = gpu;
  }

  /** Notes what the materials read, and gives the images that are still to be supplied. */
  public List<Image> expect(List<Material> materials) {
    Set<Image> wanted = new LinkedHashSet<>();
    for (Material material : materials) {
      for (Material.ImageUse use : material.images().values()) {
        Reading reading = new Reading(use.image(), use.srgb());
        if (!textures.containsKey(reading)) {
          wantsMipmaps.merge(reading, use.sampler().mipmap() != null, Boolean::logicalOr);
          wanted.add(use.image());
        }
      }
    }
    return new ArrayList<>(wanted);
  }

  /** Where an expected image is never supplied, its materials' stand-in colours are read. */
  public void supply(Image image, Pixels pixels) {
    for (boolean srgb : new boolean[] {false, true}) {
      Reading reading = new Reading(image, srgb);
      Boolean mipmapped = wantsMipmaps.remove(reading);
      if (mipmapped != null) {
        textures.put(reading, upload(pixels, srgb, mipmapped));
      }
    }
  }

  /** Frees the textures of an image that no material reads any more. */
  public void forget(Image image) {
    for (boolean srgb : new boolean[] {false, true}) {
      Texture texture = textures.remove(new Reading(image, srgb));
      if (texture != null) {
        owned.remove(texture);
        texture.dispose();
      }
    }
  }

  public double byteSize() {
    double size = 0;
    for (Texture texture : textures.values()) {
      size += texture.descriptor().byteSize();
    }
    return size;
  }

  /** The passes of a user's effect share the scope of the material that they stand in for. */
  public ParameterScope scope(Material material) {
    ParameterScope scope = scopes.get(material.parameters());
    if (scope == null) {
      scope = new ParameterScope(gpu.device(), material.parameters());
      scopes.put(material.parameters(), scope);
      owned.add(scope);
      unconnected.add(material);
    }
    return scope;
  }

  /**
   * Gives new materials their textures. It waits for a frame, so that programs can link while
   * images decode.
   */
  public void connectTextures() {
    while (!unconnected.isEmpty()) {
      Material material = unconnected.remove(unconnected.size() - 1);
      ParameterScope scope = scope(material);
      List<Material.ImageUse> layers = new ArrayList<>();
      material
          .images()
          .forEach(
              (name, use) -> {
                if (name.startsWith(SurfaceMaterial.LAYERED_MAPS)) {
                  layers.add(use);
                } else {
                  scope.setTexture(name, texture(use), use.sampler());
                }
              });
      if (!layers.isEmpty()) {
        scope.setTexture(SurfaceMaterial.LAYERED_MAPS, stack(layers), Sampler.TRILINEAR_REPEAT);
      }
    }
  }

  @Override
  public void dispose() {
    owned.forEach(Resource::dispose);
  }

  private Texture texture(Material.ImageUse use) {
    Texture texture = textures.get(new Reading(use.image(), use.srgb()));
    return texture != null
        ? texture
        : standIns.computeIfAbsent(
            use.standIn(),
            rgb -> {
              byte[] texel = {(byte) (rgb >> 16), (byte) (rgb >> 8), rgb.byteValue(), (byte) 0xff};
              return upload(
                  new Pixels.Levels(1, 1, PixelFormat.RGBA8, List.of(Bytes.of(texel))),
                  false,
                  false);
            });
  }

  private Texture upload(Pixels pixels, boolean srgb, boolean mipmapped) {
    Texture texture = create(gpu.device(), pixels, srgb, mipmapped);
    owned.add(texture);
    return texture;
  }

  static Texture create(Device device, Pixels pixels, boolean srgb, boolean mipmapped) {
    PixelFormat format = pixels instanceof Pixels.Levels given ? given.format() : PixelFormat.RGBA8;
    int levels = pixels instanceof Pixels.Levels given ? given.levels().size() : 1;
    boolean generated = mipmapped && levels == 1 && !format.isCompressed();
    Texture.Descriptor storage =
        Texture.Descriptor.flat(format, pixels.width(), pixels.height()).withSrgb(srgb);
    Texture texture =
        device.createTexture(generated ? storage.withAllLevels() : storage.withLevels(levels));
    texture.write(pixels);
    if (generated) {
      texture.generateMipmaps();
    }
    return texture;
  }

  /** Copies images into the layers of one texture, at the size of the largest. */
  private Texture stack(List<Material.ImageUse> layers) {
    int size = 1;
    for (Material.ImageUse use : layers) {
      Texture.Descriptor source = texture(use).descriptor();
      size = Math.min(Math.max(size, Math.max(source.width(), source.height())), LARGEST_LAYER);
    }
    Texture array =
        gpu.device()
            .createTexture(
                new Texture.Descriptor(
                        Texture.Shape.ARRAY, PixelFormat.RGBA8, false, size, size, layers.size(), 1)
                    .withAllLevels());
    owned.add(array);
    ParameterScope source = gpu.newScope();
    Binding copy = gpu.bindBuiltIn("copy", Effect.DEFAULT_PASS, new Directives(), source);
    for (int layer = 0; layer < layers.size(); layer++) {
      source.setTexture("Picture", texture(layers.get(layer)), layers.get(layer).sampler());
      gpu.drawInto(array, layer, 0, copy);
    }
    array.generateMipmaps();
    return array;
  }
}

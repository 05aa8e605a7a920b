package dev.vitrine.render.texture;

import dev.vitrine.asset.Image;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.ImageUsage;
import dev.vitrine.material.Material;
import dev.vitrine.material.Placeholders;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.render.device.RenderDevice;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Owns the textures of a model's images: one that reads an image as colour, and one as data. */
public final class ModelTextures implements Resource {
  private static final int OPAQUE = 0xff000000;

  private final RenderDevice gpu;
  private final Map<Reading, Texture> textures = new HashMap<>();
  private final Map<Integer, Texture> standIns = new HashMap<>();
  private final Set<Image> withAlpha = new HashSet<>();
  private int revision;
  private boolean provisional;

  private record Reading(Image image, boolean srgb) {}

  public ModelTextures(RenderDevice gpu) {
    this.gpu = gpu;
  }

  /** Every image that the materials read, and how. */
  static Map<Image, ImageUsage> usages(List<Material> materials) {
    Map<Image, ImageUsage> usages = new LinkedHashMap<>();
    for (Material material : materials) {
      material
          .images()
          .forEach(
              (name, use) -> {
                boolean seeThrough = name.equals(SurfaceMaterial.VISIBLE_COLOR_MAP);
                ImageUsage usage =
                    new ImageUsage(
                        use.srgb(), !use.srgb(), use.sampler().mipmap() != null, seeThrough);
                usages.merge(use.image(), usage, ImageUsage::and);
              });
    }
    return usages;
  }

  /** Of all that is made from one image. */
  static double byteSize(ImageSize size, PixelFormat format, ImageUsage usage, boolean hasAlpha) {
    Texture.Descriptor storage = Texture.Descriptor.flat(format, size.width(), size.height());
    int copies = usage.color() && usage.data() ? 2 : 1;
    return copies * (usage.mipmapped() ? storage.withAllLevels() : storage).byteSize()
        + (usage.seeThrough() && hasAlpha ? VisibleColorMaps.storageFor(storage).byteSize() : 0);
  }

  static double byteSize(Collection<Texture> textures) {
    double size = 0;
    for (Texture texture : textures) {
      size += texture.descriptor().byteSize();
    }
    return size;
  }

  /** Grows whenever a texture is replaced, after which the old one must not be read. */
  public int revision() {
    return revision;
  }

  /** The use's stand-in colour, where its image is not there. */
  public Texture get(Material.ImageUse use) {
    return get(use, OPAQUE | use.standIn());
  }

  /** The same for a material's texture of this name, which may have a placeholder instead. */
  public Texture get(Material material, String name, Material.ImageUse use) {
    return provisional ? get(use, Placeholders.colorOf(material, name)) : get(use);
  }

  /** Whether an image that is not there may still come. */
  public void setProvisional(boolean value) {
    provisional = value;
    revision++;
  }

  public boolean hasAlpha(Image image) {
    return withAlpha.contains(image);
  }

  public double byteSize() {
    return byteSize(textures.values());
  }

  @Override
  public void dispose() {
    textures.values().forEach(Texture::dispose);
    standIns.values().forEach(Texture::dispose);
  }

  void put(Image image, Pixels pixels, ImageSize size, ImageUsage usage, boolean hasAlpha) {
    remove(image);
    for (boolean srgb : new boolean[] {false, true}) {
      if (srgb ? usage.color() : usage.data()) {
        TextureUpload upload =
            new TextureUpload(srgb, usage.mipmapped(), srgb && usage.seeThrough());
        textures.put(new Reading(image, srgb), upload.run(gpu, pixels, size));
      }
    }
    if (hasAlpha) {
      withAlpha.add(image);
    }
  }

  void remove(Image image) {
    revision++;
    withAlpha.remove(image);
    for (boolean srgb : new boolean[] {false, true}) {
      Texture texture = textures.remove(new Reading(image, srgb));
      if (texture != null) {
        texture.dispose();
      }
    }
  }

  private Texture get(Material.ImageUse use, int otherwise) {
    Texture texture = textures.get(new Reading(use.image(), use.srgb()));
    return texture != null ? texture : standIns.computeIfAbsent(otherwise, this::solid);
  }

  private Texture solid(int argb) {
    byte[] texel = {(byte) (argb >> 16), (byte) (argb >> 8), (byte) argb, (byte) (argb >> 24)};
    Texture texture = gpu.device().createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, 1, 1));
    texture.write(new Pixels.Levels(1, 1, PixelFormat.RGBA8, List.of(Bytes.of(texel))));
    return texture;
  }
}

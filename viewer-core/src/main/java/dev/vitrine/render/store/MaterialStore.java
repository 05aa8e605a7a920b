package dev.vitrine.render.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gpu.PixelFormat;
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
import dev.vitrine.render.texture.ModelTextures;
import dev.vitrine.render.texture.VisibleColorMaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Owns the GPU's side of a model's materials: their uniform buffers and their textures. */
public final class MaterialStore implements Resource {
  private static final int LARGEST_LAYER = 2048;

  private final RenderDevice gpu;
  private final ModelTextures textures;
  private final IdentityHashMap<Parameters, Resident> byParameters = new IdentityHashMap<>();
  private final List<Resident> residents = new ArrayList<>();
  private final List<Resident> seeThrough = new ArrayList<>();
  private @Nullable VisibleColorMaps visibleColors;
  private int connected;
  private int connectedRevision;

  public MaterialStore(RenderDevice gpu) {
    this.gpu = gpu;
    this.textures = new ModelTextures(gpu);
  }

  public ModelTextures textures() {
    return textures;
  }

  public double byteSize() {
    return textures.byteSize() + (visibleColors == null ? 0 : visibleColors.byteSize());
  }

  /** The passes of a user's effect share the scope of the material that they stand in for. */
  public ParameterScope scope(Material material) {
    Resident resident = byParameters.get(material.parameters());
    if (resident == null) {
      resident = new Resident(material);
      byParameters.put(material.parameters(), resident);
      residents.add(resident);
      if (material.images().containsKey(SurfaceMaterial.VISIBLE_COLOR_MAP)) {
        seeThrough.add(resident);
        visibleColors = visibleColors == null ? new VisibleColorMaps(gpu) : visibleColors;
      }
    }
    return resident.scope;
  }

  /** Frees what was made for a material that the scene no longer has. */
  public void forget(Material material) {
    Resident resident = byParameters.remove(material.parameters());
    if (resident != null) {
      residents.remove(resident);
      seeThrough.remove(resident);
      resident.dispose();
      connected = 0;
    }
  }

  /**
   * Gives materials the textures that they lack. It waits for a frame, so that programs can link
   * while images decode, and must come before that frame's passes.
   */
  public void connectTextures() {
    if (connectedRevision != textures.revision()) {
      connectedRevision = textures.revision();
      connected = 0;
    }
    boolean changed = connected < residents.size();
    while (connected < residents.size()) {
      residents.get(connected++).connect();
    }
    for (int i = 0; i < seeThrough.size(); i++) {
      changed |= seeThrough.get(i).updateThreshold();
    }
    if (changed && visibleColors != null) {
      connectVisibleColors(visibleColors);
    }
  }

  @Override
  public void dispose() {
    residents.forEach(Resident::dispose);
    textures.dispose();
    if (visibleColors != null) {
      visibleColors.dispose();
    }
  }

  /** An image without alpha stays connected as its own visible colour. */
  private void connectVisibleColors(VisibleColorMaps maps) {
    Map<Resident, VisibleColorMaps.Key> wanted = new HashMap<>();
    for (Resident resident : seeThrough) {
      Material.ImageUse use = resident.baseColor();
      if (textures.hasAlpha(use.image())) {
        wanted.put(resident, new VisibleColorMaps.Key(textures.get(use), resident.threshold));
      }
    }
    maps.keep(new HashSet<>(wanted.values()));
    wanted.forEach(
        (resident, key) ->
            resident.scope.setTexture(
                SurfaceMaterial.VISIBLE_COLOR_MAP,
                maps.get(key),
                resident.baseColor().sampler().withAnisotropy()));
  }

  /** Copies images into the layers of one texture, at the size of the largest. */
  private Texture stack(List<Material.ImageUse> layers) {
    int size = 1;
    for (Material.ImageUse use : layers) {
      Texture.Descriptor source = textures.get(use).descriptor();
      size = Math.min(Math.max(size, Math.max(source.width(), source.height())), LARGEST_LAYER);
    }
    Texture array =
        gpu.device()
            .createTexture(
                new Texture.Descriptor(
                        Texture.Shape.ARRAY, PixelFormat.RGBA8, false, size, size, layers.size(), 1)
                    .withAllLevels());
    ParameterScope source = gpu.newScope();
    Binding copy = gpu.bindBuiltIn("copy", Effect.DEFAULT_PASS, new Directives(), source);
    for (int layer = 0; layer < layers.size(); layer++) {
      source.setTexture("Picture", textures.get(layers.get(layer)), layers.get(layer).sampler());
      gpu.drawInto(array, layer, 0, copy);
    }
    array.generateMipmaps();
    return array;
  }

  /** What one material has on the device. */
  private final class Resident implements Resource {
    private final Material material;
    private final ParameterScope scope;
    private @Nullable Texture layeredMaps;
    private int threshold = VisibleColorMaps.BLENDED;

    Resident(Material material) {
      this.material = material;
      this.scope = new ParameterScope(gpu.device(), material.parameters());
    }

    Material.ImageUse baseColor() {
      return requireNonNull(material.images().get(SurfaceMaterial.VISIBLE_COLOR_MAP));
    }

    void connect() {
      List<Material.ImageUse> layers = new ArrayList<>();
      material
          .images()
          .forEach(
              (name, use) -> {
                if (name.startsWith(SurfaceMaterial.LAYERED_MAPS)) {
                  layers.add(use);
                } else {
                  scope.setTexture(
                      name, textures.get(material, name, use), use.sampler().withAnisotropy());
                }
              });
      if (!layers.isEmpty()) {
        dropLayers();
        layeredMaps = stack(layers);
        scope.setTexture(
            SurfaceMaterial.LAYERED_MAPS, layeredMaps, Sampler.TRILINEAR_REPEAT.withAnisotropy());
      }
    }

    /** Follows a mask's cutoff and alpha factor, and says whether other texels show now. */
    boolean updateThreshold() {
      int before = threshold;
      if (material.directives().has(SurfaceMaterial.ALPHA_MASK)) {
        threshold =
            VisibleColorMaps.threshold(
                value(SurfaceValue.ALPHA_CUTOFF)[0], value(SurfaceValue.BASE_COLOR)[3]);
      }
      return threshold != before;
    }

    @Override
    public void dispose() {
      scope.dispose();
      dropLayers();
    }

    private float[] value(SurfaceValue value) {
      return requireNonNull(material.parameters().get(value.parameter()));
    }

    private void dropLayers() {
      if (layeredMaps != null) {
        layeredMaps.dispose();
      }
    }
  }
}

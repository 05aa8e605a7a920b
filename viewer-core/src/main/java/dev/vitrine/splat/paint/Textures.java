package dev.vitrine.splat.paint;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.splat.data.Layout;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Owns what splats hold on the GPU. Each has the name by which the shaders read it. */
final class Textures implements Resource {
  static final int TEXELS_AN_INSTANCE = 4;
  static final int INSTANCES_A_ROW = 256;

  private final Device device;
  private final Map<String, Texture> all = new LinkedHashMap<>();

  final Texture splats;
  final Texture order;

  /** Null, as are the {@link #colors}, if no splat's colour depends on the view. */
  final @Nullable Texture harmonics;

  /** What the harmonics come to, for each entry of the order. */
  final @Nullable Texture colors;

  /** Null if there is just one, which uniforms describe. */
  final @Nullable Texture instances;

  Textures(Device device, Instances model) {
    this.device = device;
    int degree = model.highestDegree();
    int storedRows = Layout.rowsFor(model.stored());
    int placedRows = Layout.rowsFor(model.placed());
    int count = model.all().size();
    this.splats =
        add("Splats", PixelFormat.RGBA32UI, Layout.ROW * Layout.SPLAT_WORDS / 4, storedRows);
    this.order = add("Order", PixelFormat.RGBA32UI, Layout.ROW / 4, placedRows);
    this.harmonics =
        degree == 0
            ? null
            : add("Harmonics", PixelFormat.RGBA32UI, Layout.ROW * degree, storedRows);
    this.colors = degree == 0 ? null : add("Colors", PixelFormat.RGBA8, Layout.ROW, placedRows);
    this.instances =
        count == 1
            ? null
            : add(
                "Instances",
                PixelFormat.RGBA32F,
                TEXELS_AN_INSTANCE * INSTANCES_A_ROW,
                (count - 1) / INSTANCES_A_ROW + 1);
  }

  void connect(ParameterScope scope) {
    all.forEach((name, texture) -> scope.setTexture(name, texture, Sampler.EXACT));
  }

  double byteSize() {
    double bytes = 0;
    for (Texture texture : all.values()) {
      bytes += texture.descriptor().byteSize();
    }
    return bytes;
  }

  @Override
  public void dispose() {
    all.values().forEach(Resource::dispose);
  }

  private Texture add(String name, PixelFormat format, int width, int height) {
    Texture texture = device.createTexture(Texture.Descriptor.flat(format, width, height));
    all.put(name, texture);
    return texture;
  }
}

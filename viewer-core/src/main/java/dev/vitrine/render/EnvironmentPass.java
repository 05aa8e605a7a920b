package dev.vitrine.render;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prefilters an environment into a cube map whose mip levels are ever rougher reflections of it, by
 * filtered importance sampling. The caller owns the textures that come back.
 */
public final class EnvironmentPass {
  static final int LEVELS = 5;

  /**
   * Both halve to an odd size, which gives the last level a texel exactly on each axis, the way that
   * so many faces look. The small one serves the studio's soft lamps and small pictures.
   */
  private static final int LARGE = 272;

  private static final int SMALL = 144;

  /** By level. Rough levels are small and can afford the many taps that their wide lobes need. */
  private static final int[] TAPS = {0, 16, 48, 192, 1000};

  private static final int MOST_TAPS_ACROSS = 8;

  private final Graphics graphics;
  private final ParameterScope projection;
  private final ParameterScope lobe;
  private final Binding source;
  private final Binding prefilter;
  private final int panoramaWidth;

  private EnvironmentPass(Graphics graphics, @Nullable Texture panorama) {
    this.graphics = graphics;
    this.projection = graphics.newScope();
    this.lobe = graphics.newScope();
    this.source =
        graphics.bindBuiltIn(
            "environment", panorama == null ? "Studio" : "Panorama", new Directives(), projection);
    this.prefilter =
        graphics.bindBuiltIn("environment", "Prefilter", new Directives(), projection, lobe);
    this.panoramaWidth = panorama == null ? 0 : panorama.descriptor().width();
    if (panorama != null) {
      projection.setTexture("Panorama", panorama, SkyboxPass.PANORAMA_SAMPLER);
    }
  }

  /** Makes a texture of an equirectangular picture. Eight-bit pixels are sRGB. */
  public static Texture uploadPanorama(Device device, Pixels pixels) {
    PixelFormat format =
        pixels instanceof Pixels.Levels levels ? levels.format() : PixelFormat.RGBA8;
    Texture panorama =
        device.createTexture(
            Texture.Descriptor.flat(format, pixels.width(), pixels.height())
                .withSrgb(format != PixelFormat.RGB9_E5));
    panorama.write(pixels);
    return panorama;
  }

  /** The panorama must stay alive until the task ends. */
  public static Task<Texture> bake(Graphics graphics, Texture panorama) {
    return new EnvironmentPass(graphics, panorama).run();
  }

  static Task<Texture> bakeStudio(Graphics graphics) {
    return new EnvironmentPass(graphics, null).run();
  }

  /**
   * The inverse of the shader's choice of level, which is r (1.6 - 0.6 r) of the way to the last.
   */
  static double roughnessOf(int level) {
    return (1.6 - Math.sqrt(2.56 - 2.4 * level / (LEVELS - 1))) / 1.2;
  }

  /** Of a GGX lobe seen head on: the cosine within which lies a share of the part above the horizon. */
  static double tapCosine(double roughness, double share) {
    double alpha2 = roughness * roughness * roughness * roughness;
    double ofWhole = share / (1 + alpha2);
    return 2 * (1 - ofWhole) / (1 + (alpha2 - 1) * ofWhole) - 1;
  }

  private Task<Texture> run() {
    return Task.all(List.of(source.program().linked(), prefilter.program().linked()))
        .map(linked -> draw());
  }

  private Texture draw() {
    Device device = graphics.device();
    int size = panoramaWidth > 4 * SMALL ? LARGE : SMALL;
    int sourceSize = Integer.highestOneBit(size) / 2;
    // No lobe but the mirror's is narrow enough to need the full size.
    Texture radiance =
        device.createTexture(
            Texture.Descriptor.cube(graphics.lightFormat(), sourceSize).withAllLevels());
    Texture filtered =
        device.createTexture(
            Texture.Descriptor.cube(graphics.lightFormat(), size).withLevels(LEVELS));
    project(filtered);
    project(radiance);
    radiance.generateMipmaps();
    lobe.setTexture("Radiance", radiance, Sampler.TRILINEAR_CLAMP);
    for (int level = 1; level < LEVELS; level++) {
      placeTaps(roughnessOf(level), TAPS[level], sourceSize);
      drawFaces(filtered, level, prefilter);
    }
    radiance.dispose();
    projection.dispose();
    lobe.dispose();
    return filtered;
  }

  private void project(Texture cube) {
    int size = cube.descriptor().width();
    projection.parameters().set("TexelSize", 1.0 / size);
    projection
        .parameters()
        .set(
            "TapsAcross",
            Math.max(1, Math.min(Math.ceil(panoramaWidth / (4.0 * size)), MOST_TAPS_ACROSS)));
    drawFaces(cube, 0, source);
  }

  private void drawFaces(Texture cube, int level, Binding binding) {
    for (int face = 0; face < 6; face++) {
      projection.parameters().set("Face", face);
      graphics.drawInto(cube, face, level, binding);
    }
  }

  /** Spreads taps over the part of a GGX lobe, seen head on, that is above the horizon. */
  private void placeTaps(double roughness, int count, int sourceSize) {
    double alpha2 = Math.pow(roughness, 4);
    double shareAbove = 1 / (1 + alpha2);
    double texelSolidAngle = 4 * Math.PI / (6.0 * sourceSize * sourceSize);
    Spiral spiral = new Spiral(count);
    float[] taps = lobe.parameters().edit("Taps", count * 4);
    for (int i = 0; i < count; i++) {
      double cosLight = tapCosine(roughness, spiral.share(i));
      double cosHalf2 = (cosLight + 1) / 2;
      double sinLight = Math.sqrt(1 - cosLight * cosLight);
      double density = alpha2 / (4 * Math.PI * Math.pow(cosHalf2 * (alpha2 - 1) + 1, 2));
      double solidAngle = shareAbove / (count * density);
      taps[i * 4] = (float) (sinLight * spiral.cos(i));
      taps[i * 4 + 1] = (float) (sinLight * spiral.sin(i));
      taps[i * 4 + 2] = (float) cosLight;
      taps[i * 4 + 3] = (float) Math.max(Math.log(solidAngle / texelSolidAngle) / Math.log(4), 0);
    }
    lobe.parameters().set("TapCount", count);
  }
}

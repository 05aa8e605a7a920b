package dev.vitrine.render.ibl;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.device.RenderDevice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prefilters an environment into a cube map whose mip levels are ever rougher reflections of it, by
 * filtered importance sampling. The caller owns the textures that come back.
 *
 * <p>A device that cannot draw into half floats gets a cube of shared exponents instead, which
 * holds as much light and is filtered alike.
 */
public final class EnvironmentBaker {
  public static final Sampler PANORAMA_SAMPLER =
      new Sampler(
          Sampler.Filter.LINEAR,
          Sampler.Filter.LINEAR,
          null,
          Sampler.Wrap.REPEAT,
          Sampler.Wrap.CLAMP,
          false);

  /**
   * Both halve to an odd size, which gives the irradiance a texel exactly on each axis, the way
   * that so many faces look. The small one serves the studio's soft lamps and small pictures.
   */
  private static final int LARGE = 272;

  private static final int SMALL = 144;

  private static final int MOST_TAPS_ACROSS = 8;

  private final RenderDevice gpu;
  private final ParameterScope projection;
  private final ParameterScope lobe;
  private final Binding source;
  private final Binding prefilter;
  private final int panoramaWidth;
  private final boolean packed;

  private EnvironmentBaker(RenderDevice gpu, @Nullable Texture panorama, Studio studio) {
    this.gpu = gpu;
    this.projection = gpu.newScope();
    this.lobe = gpu.newScope();
    this.packed = !gpu.device().capabilities().canDrawInto(PixelFormat.RGBA16F);
    Directives directives =
        new Directives().enable("SHARED_EXPONENT", packed).enable(studio.name(), true);
    this.source =
        gpu.bindBuiltIn(
            studio.isRoom() ? "room" : "environment",
            panorama == null ? "Studio" : "Panorama",
            directives,
            projection);
    this.prefilter = gpu.bindBuiltIn("environment", "Prefilter", directives, projection, lobe);
    this.panoramaWidth = panorama == null ? 0 : panorama.descriptor().width();
    if (panorama != null) {
      projection.setTexture("Panorama", panorama, PANORAMA_SAMPLER);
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
  public static Task<Texture> bake(RenderDevice gpu, Texture panorama) {
    return new EnvironmentBaker(gpu, panorama, Studio.SOFTBOXES).run();
  }

  public static Task<Texture> bakeStudio(RenderDevice gpu, Studio studio) {
    return new EnvironmentBaker(gpu, null, studio).run();
  }

  private Task<Texture> run() {
    return Task.all(List.of(source.program().linked(), prefilter.program().linked()))
        .map(linked -> draw());
  }

  private Texture draw() {
    Device device = gpu.device();
    int size = panoramaWidth > 4 * SMALL ? LARGE : SMALL;
    int sourceSize = Integer.highestOneBit(size) / 2;
    PixelFormat format = packed ? PixelFormat.RGB9_E5 : PixelFormat.RGBA16F;
    // No lobe but the mirror's is narrow enough to need the full size.
    Texture radiance =
        device.createTexture(Texture.Descriptor.cube(format, sourceSize).withAllLevels());
    Texture filtered =
        device.createTexture(
            Texture.Descriptor.cube(format, size).withLevels(PrefilterLobe.LEVELS.size()));
    project(filtered);
    project(radiance);
    lobe.setTexture("Radiance", radiance, Sampler.TRILINEAR_CLAMP);
    fillMipmaps(radiance);
    for (int level = 1; level < PrefilterLobe.LEVELS.size(); level++) {
      placeTaps(PrefilterLobe.LEVELS.get(level), sourceSize);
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

  /** The device makes none for a format that it cannot draw into: one tap averages four texels. */
  private void fillMipmaps(Texture radiance) {
    if (!packed) {
      radiance.generateMipmaps();
      return;
    }
    projection.parameters().set("TapCount", 1);
    for (int level = 1; level < radiance.descriptor().levels(); level++) {
      lobe.parameters().set("Taps", 0, 0, 1, level - 1);
      drawFaces(radiance, level, prefilter);
    }
  }

  private void drawFaces(Texture cube, int level, Binding binding) {
    for (int face = 0; face < 6; face++) {
      projection.parameters().set("Face", face);
      if (packed) {
        drawPacked(cube, face, level, binding);
      } else {
        gpu.drawInto(cube, face, level, binding);
      }
    }
  }

  private void drawPacked(Texture cube, int face, int level, Binding binding) {
    int size = cube.descriptor().width() >> level;
    Texture bytes =
        gpu.device().createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, size, size));
    Target target = gpu.device().createTarget(new Target.Attached(bytes, 0, 0));
    gpu.fill(PassDescriptor.overwriting(target), binding);
    cube.copyBits(target, face, level);
    target.dispose();
    bytes.dispose();
  }

  /**
   * A tap is a direction as long as its weight, and the mip level whose texels are as large as its
   * share of the sphere.
   */
  private void placeTaps(PrefilterLobe shape, int sourceSize) {
    double texelSolidAngle = 4 * Math.PI / (6.0 * sourceSize * sourceSize);
    GoldenSpiral spiral = new GoldenSpiral(shape.taps());
    float[] taps = lobe.parameters().edit("Taps", shape.taps() * 4);
    for (int i = 0; i < shape.taps(); i++) {
      double cosine = shape.tapCosine(spiral.share(i));
      double weight = shape.tapWeight(cosine);
      double across = weight * Math.sqrt(1 - cosine * cosine);
      taps[i * 4] = (float) (across * spiral.cos(i));
      taps[i * 4 + 1] = (float) (across * spiral.sin(i));
      taps[i * 4 + 2] = (float) (weight * cosine);
      taps[i * 4 + 3] =
          (float)
              Math.max(Math.log(shape.tapSolidAngle(cosine) / texelSolidAngle) / Math.log(4), 0);
    }
    projection.parameters().set("TapCount", shape.taps());
  }
}

package dev.vitrine.render.texture;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.image.CubeFaces;
import dev.vitrine.image.ImageSize;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A way to make a texture of decoded pixels.
 *
 * @param mipmapped whether to generate the levels, if the pixels have but one
 * @param seeThrough whether clear texels are to have no say in the colour when it is scaled
 */
public record TextureUpload(boolean srgb, boolean mipmapped, boolean seeThrough) {
  private static final int LARGEST_TILE = 4096;

  /** A bitmap is scaled down to the size; levels have theirs already. Between passes only. */
  public Texture run(RenderDevice gpu, Pixels pixels, ImageSize size) {
    Texture.Descriptor storage =
        pixels instanceof Pixels.Levels given
            ? Texture.Descriptor.flat(given.format(), given.width(), given.height())
                .withLevels(given.levels().size())
            : Texture.Descriptor.flat(PixelFormat.RGBA8, size.width(), size.height());
    return filled(
        gpu.device(),
        storage,
        texture -> {
          if (pixels instanceof Pixels.Bitmap bitmap
              && !size.equals(new ImageSize(bitmap.width(), bitmap.height()))) {
            downsample(gpu, bitmap, texture);
          } else {
            texture.write(pixels);
          }
        });
  }

  /** Takes faces that {@link CubeFaces} has found. */
  public Texture cube(Device device, List<Pixels> faces) {
    Texture.Descriptor storage = CubeFaces.storageOf(faces.get(0));
    return filled(
        device,
        storage,
        texture -> {
          for (int face = 0; face < faces.size(); face++) {
            texture.writeFace(face, faces.get(face));
          }
        });
  }

  private Texture filled(Device device, Texture.Descriptor storage, Consumer<Texture> fill) {
    boolean generated = mipmapped && storage.levels() == 1 && !storage.format().isCompressed();
    Texture texture =
        device.createTexture((generated ? storage.withAllLevels() : storage).withSrgb(srgb));
    fill.accept(texture);
    if (generated) {
      texture.generateMipmaps();
    }
    return texture;
  }

  /** Goes tile by tile, since the bitmap may be larger than any texture, or than the budget. */
  private void downsample(RenderDevice gpu, Pixels.Bitmap bitmap, Texture texture) {
    Device device = gpu.device();
    int tileSide = Math.min(LARGEST_TILE, device.capabilities().maxTextureSize());
    ParameterScope scope = gpu.newScope();
    Binding average =
        gpu.bindBuiltIn(
            "downsample", seeThrough ? "SeeThrough" : Effect.DEFAULT_PASS, new Directives(), scope);
    Target target = device.createTarget(new Target.Attached(texture, 0, 0));
    device.beginPass(PassDescriptor.overwriting(target));
    for (Span rows : Span.cover(bitmap.height(), target.height(), tileSide)) {
      for (Span columns : Span.cover(bitmap.width(), target.width(), tileSide)) {
        Texture tile =
            device.createTexture(
                Texture.Descriptor.flat(PixelFormat.RGBA8, columns.length(), rows.length())
                    .withSrgb(srgb));
        tile.write(bitmap.region(columns.start(), rows.start(), columns.length(), rows.length()));
        scope.setTexture("Picture", tile, Sampler.EXACT);
        scope
            .parameters()
            .set(
                "Viewport",
                columns.scaledStart(),
                rows.scaledStart(),
                columns.scaledLength(),
                rows.scaledLength());
        device.setViewport(
            new Rect(
                columns.scaledStart(),
                rows.scaledStart(),
                columns.scaledLength(),
                rows.scaledLength()));
        gpu.drawScreen(average, RenderLayer.FULL_SCREEN);
        tile.dispose();
      }
    }
    device.endPass(PassDescriptor.Store.ALL);
    target.dispose();
    scope.dispose();
  }

  /** A tile's extent along one side, in the bitmap and in the texture. */
  record Span(int start, int length, int scaledStart, int scaledLength) {
    static List<Span> cover(int side, int scaledSide, int longest) {
      double ratio = (double) side / scaledSide;
      int step = Math.max((int) (longest / ratio), 1);
      List<Span> spans = new ArrayList<>();
      for (int from = 0; from < scaledSide; from += step) {
        int to = Math.min(from + step, scaledSide);
        int start = (int) Math.round(from * ratio);
        spans.add(
            new Span(
                start, Math.min((int) Math.round(to * ratio) - start, longest), from, to - from));
      }
      return spans;
    }
  }
}

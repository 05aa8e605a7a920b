package dev.vitrine.render.frame;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Owns the buffers of a frame. */
public final class FrameTargets implements Resource {
  private final Device device;
  private final FrameFormat format;
  private final Target scene;
  private final List<Image> layerDepths = new ArrayList<>();
  private final List<Image> images = new ArrayList<>();
  private final @Nullable GBuffer gBuffer;
  private final @Nullable Image edges;
  private final @Nullable Image occlusion;
  private final @Nullable Image halfBlurredOcclusion;
  private @Nullable Image resolved;

  /** A texture, and the target that draws into it. */
  public record Image(
      Texture texture, Target target, PassDescriptor clearing, PassDescriptor keeping)
      implements Resource {
    public static Image create(Device device, Texture.Descriptor storage) {
      Texture texture = device.createTexture(storage);
      Target target = device.createTarget(new Target.Attached(texture, 0, 0));
      return new Image(
          texture, target, PassDescriptor.clearing(target), PassDescriptor.keeping(target));
    }

    @Override
    public void dispose() {
      target.dispose();
      texture.dispose();
    }
  }

  /** What g-buffer.glsl reads, and the two ways to start drawing into it. */
  public record GBuffer(
      Texture normals, Texture depth, PassDescriptor clearing, PassDescriptor keepingDepth)
      implements Resource {
    @Override
    public void dispose() {
      List.of(clearing.target(), normals, depth).forEach(Resource::dispose);
    }
  }

  FrameTargets(Device device, FrameFormat format) {
    this.device = device;
    this.format = format;
    this.scene =
        device.createTarget(
            new Target.Multisampled(
                format.color(),
                format.srgb(),
                format.width(),
                format.height(),
                format.samples(),
                format.stencil()));
    if (format.linear()) {
      resolved();
    }
    for (int layer = 0; layer < format.layers(); layer++) {
      layerDepths.add(newImage(storage(PixelFormat.DEPTH24, 1)));
    }
    ScreenSpaceFormat shares = format.screenSpace();
    this.gBuffer = shares.gBuffer() > 0 ? newGBuffer(shares.gBuffer()) : null;
    this.edges = newMap(shares.edges());
    this.occlusion = newMap(shares.occlusion());
    this.halfBlurredOcclusion = newMap(shares.occlusion());
  }

  public FrameFormat format() {
    return format;
  }

  public Target scene() {
    return scene;
  }

  /** From the eye outwards. */
  public List<Image> layerDepths() {
    return layerDepths;
  }

  public GBuffer gBuffer() {
    return requireNonNull(gBuffer);
  }

  public Image edges() {
    return requireNonNull(edges);
  }

  public Image occlusion() {
    return requireNonNull(occlusion);
  }

  public Image halfBlurredOcclusion() {
    return requireNonNull(halfBlurredOcclusion);
  }

  /**
   * Where the scene's samples are averaged for a shader to read. Most plain frames never need it.
   */
  public Image resolved() {
    if (resolved == null) {
      Texture.Descriptor storage = storage(format.color(), 1).withSrgb(format.srgb());
      resolved = newImage(format.backdrop() ? storage.withAllLevels() : storage);
    }
    return resolved;
  }

  boolean areRefused() {
    boolean refused =
        scene.isRefused() || (gBuffer != null && gBuffer.clearing.target().isRefused());
    for (Image image : images) {
      refused = refused || image.target().isRefused();
    }
    return refused;
  }

  @Override
  public void dispose() {
    scene.dispose();
    images.forEach(Image::dispose);
    if (gBuffer != null) {
      gBuffer.dispose();
    }
  }

  private Image newImage(Texture.Descriptor storage) {
    Image image = Image.create(device, storage);
    images.add(image);
    return image;
  }

  private @Nullable Image newMap(double share) {
    return share > 0 ? newImage(storage(PixelFormat.RGBA8, share)) : null;
  }

  private GBuffer newGBuffer(double share) {
    Texture normals = device.createTexture(storage(PixelFormat.RGBA8, share));
    Texture depth = device.createTexture(storage(PixelFormat.DEPTH24, share));
    Target target = device.createTarget(new Target.Attached(List.of(normals, depth), 0, 0));
    return new GBuffer(
        normals,
        depth,
        PassDescriptor.clearing(target),
        new PassDescriptor(target, PassDescriptor.Load.CLEAR, PassDescriptor.Load.KEEP));
  }

  private Texture.Descriptor storage(PixelFormat texels, double share) {
    return Texture.Descriptor.flat(
        texels, scaled(format.width(), share), scaled(format.height(), share));
  }

  private static int scaled(int pixels, double share) {
    return Math.max((int) (pixels * share + 0.5), 1);
  }
}

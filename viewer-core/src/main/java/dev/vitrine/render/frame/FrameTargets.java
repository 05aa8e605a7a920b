package dev.vitrine.render.frame;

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
  private @Nullable Image resolved;

  /** A texture, and the target that draws into it. */
  public record Image(Texture texture, Target target, PassDescriptor clearing) implements Resource {
    public static Image create(Device device, Texture.Descriptor storage) {
      Texture texture = device.createTexture(storage);
      Target target = device.createTarget(new Target.Attached(texture, 0, 0));
      return new Image(texture, target, PassDescriptor.clearing(target));
    }

    @Override
    public void dispose() {
      target.dispose();
      texture.dispose();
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
      layerDepths.add(Image.create(device, storage(PixelFormat.DEPTH24)));
    }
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

  /**
   * Where the scene's samples are averaged for a shader to read. Most plain frames never need it.
   */
  public Image resolved() {
    if (resolved == null) {
      Texture.Descriptor storage = storage(format.color()).withSrgb(format.srgb());
      resolved = Image.create(device, format.backdrop() ? storage.withAllLevels() : storage);
    }
    return resolved;
  }

  boolean areRefused() {
    boolean refused = scene.isRefused() || (resolved != null && resolved.target().isRefused());
    for (Image depths : layerDepths) {
      refused = refused || depths.target().isRefused();
    }
    return refused;
  }

  @Override
  public void dispose() {
    scene.dispose();
    layerDepths.forEach(Image::dispose);
    if (resolved != null) {
      resolved.dispose();
    }
  }

  private Texture.Descriptor storage(PixelFormat texels) {
    return Texture.Descriptor.flat(texels, format.width(), format.height());
  }
}

package dev.vitrine.render;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.render.device.RenderDevice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Owns what one viewer draws into. A frame that blends is drawn in linear light and developed by
 * {@link OutputPass}; any other goes straight to display colours, which saves that pass.
 */
final class FrameTargets implements Resource {
  private static final int SAMPLES = 4;

  private final Device device;
  private final Target scene;
  private final boolean stencil;
  private final @Nullable Linear linear;

  /**
   * What only a linear frame needs.
   *
   * @param light the scene with its samples averaged, with mip levels for rough glass
   */
  record Linear(Texture light, Target lightTarget, Texture developed, Target developedTarget) {}

  FrameTargets(RenderDevice gpu, int width, int height, boolean inLinearLight, boolean stencil) {
    this.stencil = stencil;
    this.device = gpu.device();
    PixelFormat format = inLinearLight ? gpu.lightFormat() : PixelFormat.RGBA8;
    this.scene =
        device.createTarget(
            new Target.Multisampled(
                format, width, height, device.capabilities().samples(format, SAMPLES), stencil));
    if (inLinearLight) {
      Texture light =
          device.createTexture(Texture.Descriptor.flat(format, width, height).withAllLevels());
      Texture developed =
          device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, width, height));
      this.linear =
          new Linear(
              light,
              device.createTarget(new Target.Attached(light, 0, 0)),
              developed,
              device.createTarget(new Target.Attached(developed, 0, 0)));
    } else {
      this.linear = null;
    }
  }

  boolean fit(int width, int height, boolean inLinearLight, boolean withStencil) {
    return scene.width() == width
        && scene.height() == height
        && (linear != null) == inLinearLight
        && stencil == withStencil;
  }

  Target scene() {
    return scene;
  }

  @Nullable Linear linear() {
    return linear;
  }

  void present() {
    device.present(linear == null ? scene : linear.developedTarget());
  }

  @Override
  public void dispose() {
    scene.dispose();
    if (linear != null) {
      List.of(linear.lightTarget(), linear.developedTarget(), linear.light(), linear.developed())
          .forEach(Resource::dispose);
    }
  }
}

package dev.vitrine.render.pass;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.PassContext;
import java.util.List;

/**
 * Tells shaders between which two depths the layer being drawn lies; see surface/peeling.glsl. Owns
 * the single texels that stand for the eye and for infinity.
 */
final class LayerBounds implements Resource {
  private final ParameterScope camera;
  private final Texture nearest;
  private final Texture farthest;

  LayerBounds(PassContext context) {
    this.camera = context.camera();
    this.nearest = texel(context.gpu().device(), 0);
    this.farthest = texel(context.gpu().device(), 0xff);
  }

  /** Layers count from the eye. The one past the last depth is all that remains. */
  void select(List<FrameTargets.Image> depths, int layer) {
    camera.setTexture(
        "LayerBefore", layer == 0 ? nearest : depths.get(layer - 1).texture(), Sampler.EXACT);
    camera.setTexture(
        "LayerDepth",
        layer == depths.size() ? farthest : depths.get(layer).texture(),
        Sampler.EXACT);
  }

  @Override
  public void dispose() {
    nearest.dispose();
    farthest.dispose();
  }

  private static Texture texel(Device device, int depth) {
    Texture texture = device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, 1, 1));
    byte[] texel = {(byte) depth, 0, 0, 0};
    texture.write(new Pixels.Levels(1, 1, PixelFormat.RGBA8, List.of(Bytes.of(texel))));
    return texture;
  }
}

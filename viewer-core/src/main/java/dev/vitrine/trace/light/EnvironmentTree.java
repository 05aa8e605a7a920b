package dev.vitrine.trace.light;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.device.RenderDevice;

/**
 * The tree by which trace/lights/environment.glsl samples an environment. One pass draws its leaves
 * and their mip levels are its nodes, so the picture never has to leave the GPU.
 */
final class EnvironmentTree implements Resource {
  /** The top level is four by two: the octants. */
  private static final int OCTANTS_ACROSS = 4;

  private static final int FEWEST_LEAVES_ACROSS = 64;

  /** A leaf is then little wider than the sun. */
  private static final int MOST_LEAVES_ACROSS = 512;

  private static final int TEXELS_A_LEAF = 4;

  private final Texture texture;
  private final Task<Task.Done> grown = new Task<>();
  private boolean disposed;

  /** The scope has the environment's picture, and gets the tree. */
  EnvironmentTree(
      RenderDevice gpu, Texture.Descriptor picture, Directives directives, ParameterScope scope) {
    int texelsAround = picture.width() * (picture.shape() == Texture.Shape.CUBE ? 4 : 1);
    int width =
        Math.max(
            FEWEST_LEAVES_ACROSS,
            Math.min(Integer.highestOneBit(texelsAround / TEXELS_A_LEAF), MOST_LEAVES_ACROSS));
    int octantLevel = Integer.numberOfTrailingZeros(width / OCTANTS_ACROSS);
    this.texture =
        gpu.device()
            .createTexture(
                Texture.Descriptor.flat(PixelFormat.RGBA16F, width, width / 2)
                    .withLevels(octantLevel + 1));
    scope.setTexture("EnvironmentTree", texture, Sampler.TRILINEAR_CLAMP);
    scope.parameters().set("OctantLevel", octantLevel);
    scope.parameters().set("LeafSize", 1.0 / width, 2.0 / width);
    // A bilinear read takes in two texels each way.
    scope.parameters().set("TapsAcross", Math.max(Math.ceil(texelsAround / (2.0 * width)), 2));
    Binding leaves = gpu.bindBuiltIn("environment-tree", Effect.DEFAULT_PASS, directives, scope);
    leaves.program().linked().map(linked -> grow(gpu, leaves)).listen(done -> {}, grown::fail);
  }

  Task<Task.Done> grown() {
    return grown;
  }

  @Override
  public void dispose() {
    disposed = true;
    texture.dispose();
  }

  private Task.Done grow(RenderDevice gpu, Binding leaves) {
    if (!disposed) {
      gpu.drawInto(texture, 0, 0, leaves);
      texture.generateMipmaps();
      grown.complete(Task.Done.DONE);
    }
    return Task.Done.DONE;
  }
}

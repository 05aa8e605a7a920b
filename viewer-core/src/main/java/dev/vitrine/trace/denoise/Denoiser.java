package dev.vitrine.trace.denoise;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a picture of few samples presentable; denoise.effect has the method. It owns three images
 * of half floats, of the size that it was last given.
 */
public final class Denoiser implements Resource {
  /** For the first level, as the square of a count of standard deviations. */
  private static final double TOLERANCE = 6;

  /** About the share of the variance that each level leaves. */
  private static final double VARIANCE_LEFT = 0.17;

  private static final int IMAGES = 3;

  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Binding prepare;
  private final Binding guide;
  private final Binding filter;
  private final Binding finish;
  private final List<Texture> images = new ArrayList<>();

  public Denoiser(RenderDevice gpu) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
    this.prepare = bind("Prepare");
    this.guide = bind("Guide");
    this.filter = bind("Filter");
    this.finish = bind("Finish");
  }

  public Task<Task.Done> linked() {
    List<Task<Task.Done>> links = new ArrayList<>();
    List.of(prepare, guide, filter, finish).forEach(pass -> links.add(pass.program().linked()));
    return Task.all(links).map(all -> Task.Done.DONE);
  }

  /**
   * Between passes, filters a film's means.
   *
   * @param fineness one, or two if each pixel has shared out its samples among four texels
   * @return premultiplied light and alpha, which last until the next call
   */
  public Texture filter(
      Texture radiance, Texture albedo, Texture normal, int samples, int fineness) {
    Smoothing smoothing = Smoothing.at(samples);
    if (smoothing.levels() == 0) {
      release();
      return radiance;
    }
    int width = radiance.descriptor().width();
    int height = radiance.descriptor().height();
    allocate(width, height);
    Parameters values = scope.parameters();
    values.set("Size", width, height);
    values.set("Samples", Math.max(samples / (fineness * fineness), 1));
    values.set("Strength", smoothing.strength());
    scope.setTexture("MeanRadiance", radiance, Sampler.EXACT);
    scope.setTexture("MeanAlbedo", albedo, Sampler.EXACT);
    scope.setTexture("MeanNormal", normal, Sampler.EXACT);

    draw(guide, images.get(2), "Guide");
    draw(prepare, images.get(0), "Signal");
    // A fine film takes one more to reach as far.
    int levels = smoothing.levels() + fineness - 1;
    for (int level = 0; level < levels; level++) {
      values.set("Stride", 1 << level);
      values.set("Tolerance", TOLERANCE * Math.pow(VARIANCE_LEFT, level));
      draw(filter, images.get((level + 1) % 2), "Signal");
    }
    Texture result = images.get((levels + 1) % 2);
    gpu.drawInto(result, 0, 0, finish);
    return result;
  }

  /** Frees the images until they are next needed. */
  public void release() {
    images.forEach(Texture::dispose);
    images.clear();
  }

  @Override
  public void dispose() {
    release();
    scope.dispose();
  }

  private Binding bind(String pass) {
    return gpu.bindBuiltIn("denoise", pass, new Directives(), scope);
  }

  private void allocate(int width, int height) {
    if (!images.isEmpty()) {
      Texture.Descriptor held = images.get(0).descriptor();
      if (held.width() != width || held.height() != height) {
        release();
      }
    }
    while (images.size() < IMAGES) {
      images.add(
          gpu.device().createTexture(Texture.Descriptor.flat(PixelFormat.RGBA16F, width, height)));
    }
  }

  /** Fills an image, which later passes then read by a name. */
  private void draw(Binding pass, Texture image, String name) {
    gpu.drawInto(image, 0, 0, pass);
    scope.setTexture(name, image, Sampler.EXACT);
  }
}

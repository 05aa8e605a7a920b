package dev.vitrine.trace.film;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The means of each pixel's samples, in 32-bit floats. Few phones can blend those, and no shader
 * may read what it draws into, so new means are drawn into a strip and copied back from there.
 *
 * <p>A fine film has four texels for each pixel, which take its samples in turn. They are averaged
 * after tone mapping, as real time's are, so that a bright edge or a glint does not alias.
 */
public final class Film implements Resource {
  private static final List<String> LAYERS = List.of("Radiance", "Albedo", "Normal", "Unlit");
  private static final int STRIP_PIXELS = 1 << 19;

  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Directives directives;
  private final List<Texture> sums = new ArrayList<>();
  private final List<Texture> strips = new ArrayList<>();
  private final Target whole;
  private final Target strip;
  private final Binding keep;
  private final int fineness;

  Film(RenderDevice gpu, int width, int height, int fineness, boolean withUnlit) {
    this.gpu = gpu;
    this.fineness = fineness;
    this.scope = gpu.newScope();
    this.directives = new Directives().enable("UNLIT_SUM", withUnlit);
    int stripRows = Math.min(height, STRIP_PIXELS / width);
    for (String layer : LAYERS.subList(0, withUnlit ? 4 : 3)) {
      sums.add(allocate(layer + "Sum", fineness * width, fineness * height));
      strips.add(allocate(layer + "Strip", width, stripRows));
    }
    this.whole = gpu.device().createTarget(new Target.Attached(sums, 0, 0));
    this.strip = gpu.device().createTarget(new Target.Attached(strips, 0, 0));
    this.keep = gpu.bindBuiltIn("trace", "Keep", directives, scope);
    scope.parameters().set("Fineness", fineness);
  }

  public int width() {
    return whole.width() / fineness;
  }

  public int height() {
    return whole.height() / fineness;
  }

  /** How many texels there are along each side of a pixel. */
  int fineness() {
    return fineness;
  }

  /** Premultiplied light that has not been exposed, and coverage. */
  public Texture radiance() {
    return sums.get(0);
  }

  /** With the depth. */
  public Texture albedo() {
    return sums.get(1);
  }

  /** With the square of the luminance. */
  public Texture normal() {
    return sums.get(2);
  }

  /** The unlit colours that the camera sees directly, if the scene has any, and their coverage. */
  @Nullable Texture unlit() {
    return sums.size() > 3 ? sums.get(3) : null;
  }

  ParameterScope scope() {
    return scope;
  }

  Directives directives() {
    return directives;
  }

  int mostRows() {
    return strip.height();
  }

  boolean isRefused() {
    return whole.isRefused() || strip.isRefused();
  }

  /** Adds a sample to some rows. The first of a pixel takes the place of whatever it held. */
  void add(Binding trace, int sample, int firstRow, int rows) {
    scope.parameters().set("SampleNumber", sample);
    scope.parameters().set("FirstRow", firstRow);
    draw(PassDescriptor.overwriting(strip), Rect.ofSize(width(), rows), trace);
    draw(
        PassDescriptor.keeping(whole),
        new Rect(0, fineness * firstRow, whole.width(), fineness * rows),
        keep);
  }

  /** Traces a pixel and keeps nothing. Many drivers finish compiling only at the first draw. */
  void rehearse(Binding trace) {
    draw(PassDescriptor.overwriting(strip), Rect.ofSize(1, 1), trace);
  }

  @Override
  public void dispose() {
    List.of(whole, strip, scope).forEach(Resource::dispose);
    sums.forEach(Resource::dispose);
    strips.forEach(Resource::dispose);
  }

  private Texture allocate(String name, int width, int height) {
    Texture texture =
        gpu.device().createTexture(Texture.Descriptor.flat(PixelFormat.RGBA32F, width, height));
    scope.setTexture(name, texture, Sampler.EXACT);
    return texture;
  }

  private void draw(PassDescriptor pass, Rect area, Binding binding) {
    Device device = gpu.device();
    device.beginPass(pass);
    device.setViewport(area);
    device.setScissor(area);
    gpu.drawScreen(binding, RenderLayer.FULL_SCREEN);
    device.endPass(PassDescriptor.Store.ALL);
  }
}

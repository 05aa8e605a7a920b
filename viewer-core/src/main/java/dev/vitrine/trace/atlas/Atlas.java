package dev.vitrine.trace.atlas;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Capabilities;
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
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All of a scene's maps in two array textures, one of colours and one of data, since a ray may meet
 * any of them. They are drawn there from the engine's textures, whatever format those have. Each
 * has a border of what its wrap modes put beyond its edges, so the GPU can filter it.
 */
public final class Atlas implements Resource {
  private static final int BORDER = 1;
  private static final int LARGEST_MAP = 4096;
  private static final int LARGEST_PAGE = 8320;
  private static final double SHARE_OF_BUDGET = 0.25;

  /** What a place holds beside a coordinate is this many times as large: see maps.glsl. */
  private static final int ABOVE_COORDINATE = 1 << 14;

  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Map<Source, Shelves.Spot> spots = new HashMap<>();
  private final List<Texture> arrays = new ArrayList<>();
  private boolean disposed;

  /** A texture as a map reads it. */
  public record Source(Texture texture, Sampler.Wrap wrapU, Sampler.Wrap wrapV, boolean srgb) {}

  /** Finds each a place. Nothing is drawn until {@link #fill}. */
  public Atlas(RenderDevice gpu, Set<Source> sources) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
    Capabilities limits = gpu.device().capabilities();
    int page = Math.min(limits.maxTextureSize(), LARGEST_PAGE);
    int longest = LARGEST_MAP;
    while (longest > 1
        && (longest + 2 * BORDER > page
            || byteSize(sources, longest) > limits.textureBudget() * SHARE_OF_BUDGET)) {
      longest /= 2;
    }
    layOut("DataAtlas", false, sources, longest, page);
    layOut("ColorAtlas", true, sources, longest, page);
  }

  public boolean holds(Set<Source> sources) {
    return spots.keySet().equals(sources);
  }

  /** What the shader's {@code readMap} takes. */
  public float[] place(Source source, boolean blocky) {
    Shelves.Spot spot = requireNonNull(spots.get(source));
    Rect inner = inner(spot);
    int flags =
        source.wrapU.ordinal()
            | source.wrapV.ordinal() << 2
            | (blocky ? 1 << 4 : 0)
            | (source.srgb ? 1 << 5 : 0);
    return new float[] {
      (float) (inner.x() + ABOVE_COORDINATE * spot.page()),
      (float) (inner.y() + ABOVE_COORDINATE * flags),
      (float) inner.width(),
      (float) inner.height()
    };
  }

  public ParameterScope scope() {
    return scope;
  }

  /** Copies the textures, once the shader for that has linked. */
  public Task<Task.Done> fill() {
    if (spots.isEmpty()) {
      return Task.done();
    }
    Binding copy = gpu.bindBuiltIn("atlas", Effect.DEFAULT_PASS, new Directives(), scope);
    return copy.program()
        .linked()
        .map(
            done -> {
              for (int array = 0; array < arrays.size() && !disposed; array++) {
                for (int page = 0; page < arrays.get(array).descriptor().layers(); page++) {
                  fillPage(arrays.get(array), page, copy);
                }
              }
              return done;
            });
  }

  @Override
  public void dispose() {
    disposed = true;
    arrays.forEach(Texture::dispose);
    scope.dispose();
  }

  private void layOut(String name, boolean srgb, Set<Source> sources, int longest, int page) {
    List<Source> chosen = new ArrayList<>(sources);
    chosen.removeIf(source -> source.srgb != srgb);
    List<Rect> sizes = new ArrayList<>();
    chosen.forEach(source -> sizes.add(outerSize(source, longest)));
    Shelves shelves = new Shelves(sizes, page);
    for (int i = 0; i < chosen.size(); i++) {
      spots.put(chosen.get(i), shelves.spot(i));
    }
    Texture array =
        gpu.device()
            .createTexture(
                new Texture.Descriptor(
                    Texture.Shape.ARRAY,
                    PixelFormat.RGBA8,
                    srgb,
                    shelves.width(),
                    shelves.height(),
                    shelves.pages(),
                    1));
    arrays.add(array);
    scope.setTexture(name, array, Sampler.BILINEAR_CLAMP);
  }

  private void fillPage(Texture array, int page, Binding copy) {
    Device device = gpu.device();
    Target target = device.createTarget(new Target.Attached(array, page, 0));
    device.beginPass(PassDescriptor.clearing(target));
    spots.forEach(
        (source, spot) -> {
          if (source.srgb == array.descriptor().srgb() && spot.page() == page) {
            draw(source, spot, copy);
          }
        });
    device.endPass(PassDescriptor.Store.ALL);
    target.dispose();
  }

  private void draw(Source source, Shelves.Spot spot, Binding copy) {
    Sampler.Filter linear = Sampler.Filter.LINEAR;
    Rect inner = inner(spot);
    scope.parameters().set("Area", inner.x(), inner.y(), inner.width(), inner.height());
    scope.setTexture(
        "Picture",
        source.texture,
        new Sampler(linear, linear, Sampler.Filter.NEAREST, source.wrapU, source.wrapV, false));
    gpu.device().setViewport(spot.area());
    gpu.drawScreen(copy, RenderLayer.FULL_SCREEN);
  }

  private static Rect inner(Shelves.Spot spot) {
    Rect area = spot.area();
    return new Rect(
        area.x() + BORDER,
        area.y() + BORDER,
        area.width() - 2 * BORDER,
        area.height() - 2 * BORDER);
  }

  /** Halved until it is no longer than this, so that it is one of the texture's mip levels. */
  private static Rect outerSize(Source source, int longest) {
    Texture.Descriptor size = source.texture.descriptor();
    int level = 0;
    while (Math.max(size.width(), size.height()) >> level > longest) {
      level++;
    }
    return Rect.ofSize(
        Math.max(size.width() >> level, 1) + 2 * BORDER,
        Math.max(size.height() >> level, 1) + 2 * BORDER);
  }

  private static double byteSize(Set<Source> sources, int longest) {
    double bytes = 0;
    for (Source source : sources) {
      Rect size = outerSize(source, longest);
      bytes += 4.0 * size.width() * size.height();
    }
    return bytes;
  }
}

package dev.vitrine.trace.film;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.paint.PainterContext;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.snapshot.SentScene;
import dev.vitrine.trace.atlas.Atlas;
import dev.vitrine.trace.geometry.TracedGeometry;
import dev.vitrine.trace.light.Transport;
import dev.vitrine.trace.scene.Shot;
import dev.vitrine.trace.scene.Surroundings;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One scene on the GPU as rays need it, of which any number of shots can be exposed. A change makes
 * only those parts again that it touches, and a new view makes none.
 */
public final class Tracer implements Resource {
  /** The tables' width, and so the least size of texture that will do. */
  private static final int LEAST_TEXTURE_SIZE = 4096;

  /** Of the device's budget for textures, for each pixel of a film. */
  private static final int BYTES_ALLOWED = 64;

  /** A larger picture has small pixels, or else a fine film of it would take too much memory. */
  private static final int MOST_FINE_PIXELS = 1 << 19;

  private final PainterContext context;
  private final RenderDevice gpu;
  private final Transport transport;
  private final Developer developer;
  private @Nullable Message pose;
  private @Nullable TracedGeometry geometry;
  private @Nullable Atlas atlas;
  private @Nullable Surroundings surroundings;
  private @Nullable Shot onScreen;
  private @Nullable Shot aimed;
  private @Nullable Film spare;
  private Task<Task.Done> mapped = Task.done();
  private Task<Task.Done> lit = Task.done();
  private boolean hasUnlit;
  private int revision;

  /** Throws a failure if the device cannot trace. */
  public Tracer(PainterContext context) {
    Capabilities limits = context.gpu().device().capabilities();
    if (!limits.canDrawInto(PixelFormat.RGBA32F) || limits.maxTextureSize() < LEAST_TEXTURE_SIZE) {
      throw new Failure(
          ProblemCode.PATH_TRACING_UNAVAILABLE,
          "It needs a GPU that draws into 32-bit floats, and has textures of 4096 pixels.");
    }
    this.context = context;
    this.gpu = context.gpu();
    this.transport = new Transport(gpu);
    this.developer = new Developer(gpu);
  }

  /**
   * Takes what {@code SceneSender} has described. The same pose as before is the same object, and
   * keeps its tree. Throws a failure if the scene is past a limit.
   */
  public void setScene(Message nextPose, List<Message> sentMaterials) {
    revision++;
    aimed = null;
    SentScene scene = new SentScene(nextPose);
    TracedGeometry.requireTraceable(device(), scene);
    SentMaterials sent = new SentMaterials(sentMaterials, scene);
    Set<Atlas.Source> sources = sent.sources();
    if (atlas == null || !atlas.holds(sources)) {
      dispose(atlas);
      atlas = new Atlas(gpu, sources);
      mapped = atlas.fill();
    }
    List<TracedMaterial> materials = sent.placedIn(atlas);
    if (geometry == null || !nextPose.equals(pose) || !geometry.suits(materials)) {
      dispose(geometry);
      geometry =
          new TracedGeometry(device(), context.parts(), context.scheduler(), nextPose, materials);
      pose = nextPose;
    }
    hasUnlit = sent.hasUnlit();
    transport.setScene(materials, scene.lightRows());
  }

  public void setView(Shot shot, Surroundings around) {
    onScreen = shot;
    if (!around.equals(surroundings)) {
      revision++;
      aimed = null;
      surroundings = around;
      lit = transport.setSurroundings(around);
    }
  }

  /** Whether these are what it is lit by. */
  public boolean isIn(Surroundings around) {
    return around.equals(surroundings);
  }

  /** The view on screen. */
  public Shot shot() {
    return requireNonNull(onScreen);
  }

  public Developer developer() {
    return developer;
  }

  /** Ends when all of the scene is on the GPU. */
  public Task<Task.Done> ready() {
    return Task.all(List.of(requireNonNull(geometry).built(), mapped, lit))
        .map(all -> Task.Done.DONE);
  }

  /** Starts on the shader at once, so that it links while the worker builds the tree. */
  public Exposure expose(Shot shot, Rect region, int samples) {
    TracedGeometry shapes = requireNonNull(geometry);
    Film film = filmFor(region, finenessOf(shot));
    film.scope().parameters().set("FilmCorner", region.x(), region.y());
    aim(shot);
    Directives directives =
        new Directives()
            .include(shapes.directives())
            .include(film.directives())
            .include(transport.directives());
    Binding trace =
        gpu.bindBuiltIn(
            "trace",
            Effect.DEFAULT_PASS,
            directives,
            film.scope(),
            shapes.scope(),
            requireNonNull(atlas).scope(),
            transport.scope());
    return new Exposure(this, shot, film, trace, samples);
  }

  @Override
  public void dispose() {
    revision++;
    dispose(geometry);
    dispose(atlas);
    dispose(spare);
    transport.dispose();
    developer.dispose();
  }

  int revision() {
    return revision;
  }

  Device device() {
    return gpu.device();
  }

  double now() {
    return context.scheduler().now();
  }

  Task<Task.Done> lit() {
    return lit;
  }

  void aim(Shot shot) {
    if (!shot.equals(aimed)) {
      aimed = shot;
      int fineness = finenessOf(shot);
      transport.setShot(shot.withSize(fineness * shot.width(), fineness * shot.height()));
    }
  }

  /** The next exposure is most often of the same size. */
  void takeBack(Film film) {
    dispose(spare);
    spare = film;
  }

  private int finenessOf(Shot shot) {
    double pixels = (double) shot.width() * shot.height();
    boolean fits = 2 * Math.max(shot.width(), shot.height()) <= LEAST_TEXTURE_SIZE;
    return fits && pixels <= Math.min(MOST_FINE_PIXELS, mostTexels() / 4) ? 2 : 1;
  }

  private int mostTexels() {
    return (int) (device().capabilities().textureBudget() / BYTES_ALLOWED);
  }

  private Film filmFor(Rect region, int fineness) {
    Film kept = spare;
    spare = null;
    if (kept != null
        && kept.width() == region.width()
        && kept.height() == region.height()
        && kept.fineness() == fineness
        && (kept.unlit() != null) == hasUnlit) {
      return kept;
    }
    dispose(kept);
    developer.release();
    int most = mostTexels();
    if ((double) region.width() * region.height() > most) {
      throw new Failure(
          ProblemCode.PATH_TRACING_UNAVAILABLE,
          "This device traces at most " + most + " pixels at once. Make the viewer smaller.");
    }
    return new Film(gpu, region.width(), region.height(), fineness, hasUnlit);
  }

  private static void dispose(@Nullable Resource resource) {
    if (resource != null) {
      resource.dispose();
    }
  }
}

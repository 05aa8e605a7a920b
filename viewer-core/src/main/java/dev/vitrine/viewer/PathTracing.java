package dev.vitrine.viewer;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Renderer;
import dev.vitrine.scene.Model;
import dev.vitrine.snapshot.SceneSender;
import org.jspecify.annotations.Nullable;

/**
 * The engine's end of the path tracer. It tells a painter, {@code TracePainter}, what the viewer
 * shows, and lets that draw over each picture on its way to the screen.
 */
public final class PathTracing {
  public static final int DEFAULT_SAMPLES = 256;

  private final Viewer viewer;
  private final Host host;
  private final Parts parts;
  private boolean enabled;
  private int goal = DEFAULT_SAMPLES;
  private double aperture;
  private String focus = "";
  private @Nullable Task<Painter> opening;
  private @Nullable Painter painter;
  private int samples;
  private int announced;

  PathTracing(Viewer viewer, Host host, Parts parts) {
    this.viewer = viewer;
    this.host = host;
    this.parts = parts;
  }

  public void setEnabled(boolean value) {
    enabled = value;
    if (!value) {
      drop();
      // A part that could not be fetched gets another try.
      if (painter == null) {
        release();
      }
    }
  }

  public void setSamples(double count) {
    goal = (int) count;
  }

  /** The lens's diameter, as a share of the distance that is in focus. */
  public void setAperture(double share) {
    aperture = share;
  }

  public void setFocus(@Nullable String pointOrDistance) {
    focus = pointOrDistance == null ? "" : pointOrDistance;
  }

  /** Of the picture on screen. */
  public int samples() {
    return samples;
  }

  /** A painter that has the scene and the view as they stand. There must be a model on show. */
  public Task<Painter> prepare() {
    return open()
        .map(
            opened -> {
              viewer.drawNow();
              ask("prepare", 1);
              return opened;
            });
  }

  /**
   * Does a frame's share of the work, and says whether the picture is final.
   *
   * @param resting the renderer, if its own picture is final and someone is looking
   */
  boolean step(@Nullable Renderer resting) {
    boolean finished = true;
    if (enabled && viewer.loader().state() != Loader.State.EMPTY) {
      finished = open().isEnded();
      if (painter != null && resting != null && viewer.frames().hasRoom()) {
        finished = refine(resting);
      }
    }
    if (announced != samples) {
      announced = samples;
      host.refined(samples, Math.max(goal, samples));
    }
    return finished;
  }

  /** A picture is going to the screen, where the real-time one may be already. */
  private void retouch(boolean overRealTime) {
    boolean wanted = enabled && painter != null && !viewer.immersion().isActive();
    samples = wanted ? ask("show", overRealTime ? 1 : 0).number("samples") : 0;
  }

  /** Frees what was made for the model. */
  void drop() {
    samples = 0;
    if (painter != null) {
      painter.call(new Message().with("drop", 1));
    }
  }

  /** Frees the painter too, which lasts no longer than its device. */
  void release() {
    if (opening != null) {
      opening.listen(Painter::dispose, failure -> {});
    }
    opening = null;
    painter = null;
    samples = 0;
  }

  private boolean refine(Renderer renderer) {
    renderer.setRetouch(this::retouch);
    Message answer = ask("trace", goal);
    if (answer.has("realTime")) {
      viewer.frames().invalidate();
      viewer.drawNow();
    } else if (answer.has("show")) {
      host.show(renderer);
    }
    if (answer.has("warning")) {
      warn(answer.text("warning"));
    }
    return !answer.has("busy");
  }

  private Message ask(String what, int value) {
    LoadedModel loaded = requireNonNull(viewer.loadedModel());
    Renderer renderer = requireNonNull(loaded.renderer());
    Model model = loaded.model();
    Message request =
        TraceRequests.view(viewer, model, renderer)
            .with("aperture", aperture)
            .with("focus", focus)
            .with(what, value);
    Message answer = requireNonNull(painter).call(request);
    if (answer.has("needsShapes")) {
      request.with("scene", SceneSender.describe(model));
    }
    if (answer.has("needsMaterials")) {
      request.with("materials", TraceRequests.materials(model, renderer.materials().textures()));
      answer = requireNonNull(painter).call(request);
    }
    return answer;
  }

  private Task<Painter> open() {
    if (opening != null) {
      return opening;
    }
    Task<Task.Done> shaders = parts.loadShaders("tracer-shaders");
    Task<Painter> task =
        host.graphics()
            .then(graphics -> parts.openPainter("tracer", graphics.device(), host::requestFrame))
            .then(opened -> shaders.map(loaded -> opened));
    opening = task;
    task.listen(
        opened -> {
          painter = task.equals(opening) ? opened : painter;
          host.requestFrame();
        },
        failure -> {
          warn("Path tracing is left out. " + failure.getMessage());
          host.requestFrame();
        });
    return task;
  }

  private void warn(String message) {
    host.warned(new Problem(ProblemCode.PATH_TRACING_UNAVAILABLE, message));
  }
}

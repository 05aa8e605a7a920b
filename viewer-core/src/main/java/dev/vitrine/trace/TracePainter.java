package dev.vitrine.trace;

import static java.util.Objects.requireNonNull;

import dev.vitrine.paint.PainterContext;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.snapshot.SentScene;
import dev.vitrine.trace.film.Tracer;
import dev.vitrine.trace.geometry.ScenePacker;
import dev.vitrine.trace.scene.Shot;
import dev.vitrine.trace.still.Stills;
import java.util.Objects;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The path tracer of one viewer, which the engine's {@code PathTracing} calls. All requests but the
 * last two describe the view, and the painter tells from that what has changed.
 *
 * <ul>
 *   <li>{@code trace}: the viewer is at rest, and wants so many samples.
 *   <li>{@code show}: a picture is going to the screen; 1 if the real-time one is there already.
 *   <li>{@code prepare}: take in the scene and the view, or throw the reason why not.
 *   <li>{@code still}: comes from {@code toPhoto()}, for {@link Stills}. The screen waits for it.
 *   <li>{@code drop}: nothing is to be traced for now.
 * </ul>
 *
 * <p>An answer with {@code needsMaterials} or {@code needsShapes} asks for the same request again,
 * with those.
 */
public final class TracePainter implements Painter {
  /** A script may move something in every other frame, and each new pose costs a tree. */
  static final double REST_MILLISECONDS = 80;

  private static final int MOST_SAMPLES = 1 << 16;

  private final PainterContext context;
  private final Vector3d origin = new Vector3d();
  private final Stills stills;
  private double radius = 1;
  private @Nullable Tracer tracer;
  private @Nullable Refinement refinement;
  private @Nullable Message pose;
  private String poseStamp = "";
  private String sceneStamp = "";
  private boolean leavesSomeOut;

  /** The last that was drawn in real time, and when it became that. */
  private @Nullable Moment seen;

  private double movedAt = Double.NEGATIVE_INFINITY;

  /** What could not be traced, and is not tried again. */
  private @Nullable Moment refused;

  private @Nullable String said;

  /** Whether the scene is wanted for the screen, and not only for a still. */
  private boolean keepsScene;

  private record Moment(String sceneStamp, Shot shot, @Nullable String obstacle) {}

  public TracePainter(PainterContext context) {
    this.context = context;
    this.stills = new Stills(context.gpu().device());
    context.parts().workers(ScenePacker.PART).warmUp();
  }

  @Override
  public Message call(Message request) {
    if (request.has("still")) {
      Message answer = stills.call(request, tracer);
      tidyUp();
      return answer;
    }
    if (request.has("drop")) {
      keepsScene = false;
      endRefinement();
      tidyUp();
      said = null;
      refused = null;
      seen = null;
      return new Message();
    }
    SentView view = new SentView(request);
    if (request.has("show")) {
      return show(view, request.number("show") == 1);
    }
    return request.has("prepare") ? takeIn(view) : trace(view, request.number("trace"));
  }

  @Override
  public void dispose() {
    stills.interrupt();
    drop();
    context.gpu().programs().dispose();
  }

  private Message show(SentView view, boolean overRealTime) {
    Moment now = momentOf(view);
    if (seen != null && !seen.equals(now)) {
      movedAt = context.scheduler().now();
    }
    seen = now;
    Refinement current = refinementOf(view);
    if (current != null) {
      requireNonNull(tracer).developer().setToneMapping(view.toneMapping());
      current.draw(overRealTime);
    } else if (refinement != null) {
      refinement.pause();
    }
    return new Message().with("samples", current == null ? 0 : current.samples());
  }

  private Message trace(SentView view, int samples) {
    if (stills.isBusy()) {
      return new Message().with("busy", 1);
    }
    keepsScene = true;
    Moment now = momentOf(view);
    if (now.equals(refused)) {
      return new Message();
    }
    if (refinementOf(view) == null && context.scheduler().now() - movedAt < REST_MILLISECONDS) {
      context.onChange().run();
      return new Message().with("busy", 1);
    }
    try {
      Message needs = takeIn(view);
      return needs.has("needsMaterials")
          ? needs
          : refine(view, Math.max(1, Math.min(samples, MOST_SAMPLES)));
    } catch (RuntimeException e) {
      refused = now;
      endRefinement();
      Message answer = new Message().with("show", 1).with("realTime", 1);
      return say("Path tracing is left out. " + Failure.from(e).getMessage(), answer);
    }
  }

  /** Answers with what it needs for that, if anything. */
  private Message takeIn(SentView view) {
    String obstacle = view.obstacle();
    if (obstacle != null) {
      throw new Failure(ProblemCode.PATH_TRACING_UNAVAILABLE, obstacle);
    }
    if (tracer == null) {
      tracer = new Tracer(context);
    }
    if (view.sent().has("scene")) {
      setPose(view.sent().child("scene"), view.poseStamp());
    }
    if (!poseStamp.equals(view.poseStamp())) {
      return new Message().with("needsMaterials", 1).with("needsShapes", 1);
    }
    if (!sceneStamp.equals(view.sceneStamp())) {
      if (!view.sent().has("materials")) {
        return new Message().with("needsMaterials", 1);
      }
      sceneStamp = "";
      tracer.setScene(requireNonNull(pose), view.sent().children("materials"));
      sceneStamp = view.sceneStamp();
    }
    tracer.setView(view.shot(origin, radius), view.surroundings());
    tracer.developer().setToneMapping(view.toneMapping());
    return new Message();
  }

  private void setPose(Message sent, String stamp) {
    SentScene scene = new SentScene(sent);
    pose = sent;
    poseStamp = stamp;
    origin.set(scene.origin());
    radius = scene.radius();
    leavesSomeOut = scene.hasPointsOrLines();
  }

  private Message refine(SentView view, int samples) {
    Message answer = new Message();
    Refinement current = refinementOf(view);
    boolean overshot = current != null && !current.aimFor(samples);
    if (current == null || overshot) {
      endRefinement();
      current = new Refinement(requireNonNull(tracer), context, samples);
      refinement = current;
    }
    if (current.advance() || overshot) {
      answer.with("show", 1);
      if (current.needsRealTime()) {
        answer.with("realTime", 1);
      }
    }
    if (!current.isFinished()) {
      answer.with("busy", 1);
    }
    if (leavesSomeOut) {
      return say("The model's points and lines are left out of the path-traced picture.", answer);
    }
    said = current.samples() > 0 ? null : said;
    return answer;
  }

  /** A warning is given once for as long as it holds. */
  private Message say(String warning, Message answer) {
    boolean isNew = !Objects.equals(said, warning);
    said = warning;
    return isNew ? answer.with("warning", warning) : answer;
  }

  /** The one under way, if it is of this view. */
  private @Nullable Refinement refinementOf(SentView view) {
    return refinement != null
            && view.obstacle() == null
            && sceneStamp.equals(view.sceneStamp())
            && requireNonNull(tracer).isIn(view.surroundings())
            && refinement.isOf(view.shot(origin, radius))
        ? refinement
        : null;
  }

  private static Moment momentOf(SentView view) {
    return new Moment(view.sceneStamp(), view.shot(new Vector3d(), 1), view.obstacle());
  }

  private void endRefinement() {
    if (refinement != null) {
      refinement.dispose();
      refinement = null;
    }
  }

  /** Once no still needs the scene, the screen goes on with it or it is freed. */
  private void tidyUp() {
    if (stills.isBusy()) {
      return;
    }
    if (!keepsScene) {
      drop();
    }
    context.scheduler().defer(context.onChange());
  }

  private void drop() {
    endRefinement();
    if (tracer != null) {
      tracer.dispose();
      tracer = null;
    }
    pose = null;
    poseStamp = "";
    sceneStamp = "";
  }
}

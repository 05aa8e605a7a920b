package dev.vitrine.render.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Splats;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentElements;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Shape;
import dev.vitrine.scene.SplatRenderer;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The engine's end of the painter that keeps, sorts, draws and picks all of a scene's splats. */
public final class SplatStore implements Resource {
  public static final String PART = "splats";

  /** For each instance: its matrix, then 0 if it is hidden, 1 if shown and 2 if highlighted. */
  public static final int POSE = 17;

  private final Scene scene;
  private final Warnings warnings;
  private final List<Shape> clouds = new ArrayList<>();
  private final Task<Task.Done> uploaded = new Task<>();
  private final Cancellation life = new Cancellation();
  private @Nullable Painter painter;
  private boolean linear = true;
  private int instances;
  private int sentPose = -1;
  private double byteSize;

  /** {@code onSorted} hears that there is a new order to draw. */
  public SplatStore(Scene scene, Parts parts, Device device, Warnings warnings, Runnable onSorted) {
    this.scene = scene;
    this.warnings = warnings;
    Message load = describe();
    parts
        .openPainter(PART, device, () -> hear(onSorted))
        .map(
            opened -> {
              painter = opened;
              life.onCancel(opened::dispose);
              return life.isCancelled() ? load : call("load", load);
            })
        .listen(started -> {}, uploaded::fail);
  }

  /** Ends once they are on the GPU, and their shapes have hulls. */
  public Task<Task.Done> uploaded() {
    return uploaded;
  }

  /** Whether all are to be blended in linear light. */
  public boolean isLinear() {
    return linear;
  }

  public double byteSize() {
    return byteSize;
  }

  /** Says whether the order is right for this eye. Until it is, they are drawn in the last one. */
  public boolean sortFor(Viewpoint eye) {
    Message request =
        posed()
            .with("eye", numbers(eye.position()))
            .with("back", numbers(eye.back()))
            .with("orthographic", eye.isOrthographic() ? 1 : 0);
    return call("sort", request).has("sorted");
  }

  public void draw(Message view) {
    call("draw", view);
  }

  /**
   * Where a ray is stopped: the node, the part and the instance, a point in the mesh's space, and a
   * normal in the world. Empty if it passes.
   */
  public double[] cast(Vector3dc origin, Vector3dc direction, double near, double far) {
    Message ray = posed().with("origin", numbers(origin)).with("direction", numbers(direction));
    return call("cast", ray.with("reach", near, far)).numbers("hit");
  }

  public static double[] numbers(Vector3dc vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }

  @Override
  public void dispose() {
    life.cancel();
  }

  private Message describe() {
    List<Message> described = new ArrayList<>();
    List<Message> renderers = new ArrayList<>();
    for (SplatRenderer renderer : scene.splats()) {
      if (!clouds.contains(renderer.shape())) {
        clouds.add(renderer.shape());
        described.add(describe(requireNonNull(renderer.shape().splats())));
      }
      int count = renderer.mesh().instanceCount();
      instances += count;
      renderers.add(
          new Message()
              .with(
                  "of", renderer.node(), renderer.part(), clouds.indexOf(renderer.shape()), count));
    }
    return new Message().with("clouds", described).with("renderers", renderers);
  }

  /** Streams that share their bytes say so, since they may be interleaved. */
  private Message describe(Splats splats) {
    linear &= splats.linear();
    List<Bytes> views = new ArrayList<>();
    List<Message> streams = new ArrayList<>();
    for (Elements stream : splats.streams()) {
      views.add(stream.bytes());
      streams.add(
          SentElements.describe(stream)
              .with("data", stream.bytes())
              .with("offset", stream.offset())
              .with("view", views.indexOf(stream.bytes())));
    }
    return new Message().with("streams", streams).with("linear", splats.linear() ? 1 : 0);
  }

  private void hear(Runnable onSorted) {
    if (uploaded.isEnded()) {
      onSorted.run();
    } else {
      Task.done()
          .map(done -> adopt(call("loaded", new Message())))
          .listen(uploaded::complete, uploaded::fail);
    }
  }

  private Task.Done adopt(Message loaded) {
    List<Message> hulls = loaded.children("hulls");
    for (SplatRenderer renderer : scene.splats()) {
      Message hull = hulls.get(clouds.indexOf(renderer.shape()));
      double[] box = hull.numbers("box");
      renderer.setHull(
          Elements.packed(hull.bytes("points"), 3, ComponentType.FLOAT, false),
          new Bounds(new Vector3d(box[0], box[1], box[2]), new Vector3d(box[3], box[4], box[5])));
    }
    byteSize = loaded.real("bytes");
    if (loaded.has("repairs")) {
      warnings.warn(ProblemCode.MODEL_REPAIRED, loaded.text("repairs"));
    }
    return Task.Done.DONE;
  }

  /** A request that begins with the poses, if the painter has not had them. */
  private Message posed() {
    Message request = new Message();
    if (sentPose != scene.poseRevision()) {
      sentPose = scene.poseRevision();
      double[] poses = new double[instances * POSE];
      Matrix4d scratch = new Matrix4d();
      int at = 0;
      for (SplatRenderer renderer : scene.splats()) {
        MeshRenderer mesh = renderer.mesh();
        for (int instance = 0; instance < mesh.instanceCount(); instance++, at += POSE) {
          mesh.world(instance, scratch).get(poses, at);
          poses[at + POSE - 1] = !mesh.isShown() ? 0 : mesh.isHighlighted() ? 2 : 1;
        }
      }
      request.with("poses", poses);
    }
    return request;
  }

  private Message call(String what, Message request) {
    return requireNonNull(painter).call(request.with("do", what));
  }
}

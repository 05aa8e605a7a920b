package dev.vitrine.camera;

import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.PosedVertices;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Skeleton;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Measures a scene's {@link Framing} from its vertices as they are posed, in slices. */
public final class FramingMeasurer {
  private static final int VERTICES_AT_ONCE = 1 << 14;

  /** Past this many, the corners of each part's box stand in for its vertices. */
  private static final double MOST_VERTICES = 2e6;

  private final List<Run> runs = new ArrayList<>();
  private final IdentityHashMap<Geometry, float[]> smallShapes = new IdentityHashMap<>();
  private final double[] placed = new double[VERTICES_AT_ONCE * 3];
  private final Matrix4d scratch = new Matrix4d();
  private final Box box = new Box();
  private final boolean exact;
  private double radiusSquared;
  private double widest;

  private record Run(MeshRenderer renderer, int part, int instance, int first) {}

  private FramingMeasurer(Scene scene, List<MeshRenderer> leftOut) {
    scene.update();
    double vertices = 0;
    for (MeshRenderer renderer : scene.renderers()) {
      for (int part = 0; renderer.isShown() && part < renderer.shapes().size(); part++) {
        vertices +=
            (double) renderer.instanceCount()
                * renderer.shapes().get(part).geometry().drawn().count();
      }
    }
    exact = vertices <= MOST_VERTICES;
    for (MeshRenderer renderer : scene.renderers()) {
      boolean counts = renderer.isShown() && !leftOut.contains(renderer);
      for (int part = 0; counts && part < renderer.shapes().size(); part++) {
        int count = exact ? renderer.shapes().get(part).geometry().drawn().count() : 1;
        for (int instance = 0; instance < renderer.instanceCount(); instance++) {
          for (int first = 0; first < count; first += VERTICES_AT_ONCE) {
            runs.add(new Run(renderer, part, instance, first));
          }
        }
      }
    }
  }

  public static Task<Framing> measure(
      Scene scene,
      List<MeshRenderer> leftOut,
      OrbitSettings settings,
      Scheduler scheduler,
      Cancellation cancellation) {
    return Task.attempt(
        () -> new FramingMeasurer(scene, leftOut).run(settings, scheduler, cancellation));
  }

  private Task<Framing> run(
      OrbitSettings settings, Scheduler scheduler, Cancellation cancellation) {
    return scheduler
        .forEach(runs.size(), cancellation, run -> growBox(place(runs.get(run))))
        .then(
            boxed -> {
              Vector3d center = box.center(new Vector3d());
              Vector3d target = settings.target(center, new Vector3d());
              double halfAngle = settings.framedFieldOfView() / 2;
              return scheduler
                  .forEach(
                      runs.size(), cancellation, run -> growRadius(place(runs.get(run)), target))
                  .then(
                      reached -> {
                        double radius =
                            radiusSquared > 0 && Double.isFinite(radiusSquared)
                                ? Math.sqrt(radiusSquared)
                                : 1;
                        double distance = radius / Math.sin(halfAngle);
                        return scheduler
                            .forEach(
                                runs.size(),
                                cancellation,
                                run -> growWidth(place(runs.get(run)), target, distance))
                            .map(
                                done ->
                                    new Framing(
                                        center,
                                        box.size(new Vector3d()),
                                        radius,
                                        Math.sqrt(widest) / Math.tan(halfAngle)));
                      });
            });
  }

  /**
   * Fills {@link #placed} with a run's points in the world, and says how many numbers that took.
   */
  private int place(Run run) {
    MeshRenderer renderer = run.renderer();
    if (!exact) {
      Box bounds = new Box();
      renderer.addBounds(run.part(), run.instance(), scratch, bounds);
      for (int i = 0; i < 24; i++) {
        placed[i] = (((i / 3) & (1 << (i % 3))) == 0 ? bounds.min() : bounds.max()).get(i % 3);
      }
      return bounds.isEmpty() ? 0 : 24;
    }
    Geometry geometry = renderer.shapes().get(run.part()).geometry();
    int count = Math.min(VERTICES_AT_ONCE, geometry.drawn().count() - run.first());
    boolean reusable = count == geometry.drawn().count() && geometry.morphTargets().isEmpty();
    float[] positions = reusable ? smallShapes.get(geometry) : null;
    if (positions == null) {
      positions = PosedVertices.morphed(geometry, renderer.morphWeights(), run.first(), count);
      if (reusable) {
        smallShapes.put(geometry, positions);
      }
    }
    Skeleton skeleton = renderer.skeleton(run.part());
    if (skeleton == null) {
      PosedVertices.place(positions, renderer.world(run.instance(), scratch), placed);
    } else {
      PosedVertices.skin(positions, geometry, run.first(), skeleton, placed);
    }
    return positions.length;
  }

  private void growBox(int length) {
    for (int at = 0; at < length; at += 3) {
      box.add(placed[at], placed[at + 1], placed[at + 2]);
    }
  }

  private void growRadius(int length, Vector3d target) {
    for (int at = 0; at < length; at += 3) {
      double squared = target.distanceSquared(placed[at], placed[at + 1], placed[at + 2]);
      radiusSquared = squared > radiusSquared ? squared : radiusSquared;
    }
  }

  /** The square of how wide a point can look from an orbit about the vertical axis. */
  private void growWidth(int length, Vector3d target, double distance) {
    for (int at = 0; at < length; at += 3) {
      double x = placed[at] - target.x;
      double z = placed[at + 2] - target.z;
      double nearest = distance - Math.abs(placed[at + 1] - target.y);
      double squared = (x * x + z * z) / (nearest * nearest);
      widest = squared > widest ? squared : widest;
    }
  }
}

package dev.vitrine.render.frame;

import dev.vitrine.render.batch.Batch;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds near and far planes that hug what is in view. Where they would still be too far apart for
 * 24 bits, as when the eye is among the parts of a large site, it cuts the depth into slices that
 * are drawn one after another.
 */
public final class DepthRange {
  /** Of far to near. At the far end, a slice of this ratio tells apart one part in 33,000. */
  private static final double WIDEST_SLICE = 500;

  private static final int MOST_SLICES = 3;

  /** Below this ratio the whole scene's box does as well as those of its parts. */
  private static final double TIGHT_ENOUGH = 30;

  private static final double NEAREST_SHARE_OF_FAR = 1e-4;
  private static final double NEAREST_SHARE_OF_FOCUS = 1e-2;
  private static final double MARGIN = 0.01;

  /** Keeps a crack from showing where a surface is cut. */
  private static final double OVERLAP = 1e-4;

  private final Vector3d center = new Vector3d();
  private final Vector3d half = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private Viewpoint viewpoint = new Viewpoint();
  private ViewWindow window = ViewWindow.centered(1);
  private double depthPerDistance;
  private double nearest;
  private double farthest;
  private int slices;

  /** Starts with nothing in view. */
  public void begin(Viewpoint from, ViewWindow through) {
    viewpoint = from;
    window = through;
    double across = from.halfHeight() * Math.max(-through.left(), through.right());
    double up = from.halfHeight() * Math.max(-through.bottom(), through.top());
    depthPerDistance = 1 / Math.sqrt(1 + across * across + up * up);
    clear();
  }

  /** Takes in batches, which lie within a box. They must come first. */
  public void addBatches(Box whole, List<Batch> solid, List<Batch> seeThrough) {
    add(whole);
    if (!viewpoint.isOrthographic() && farthest > TIGHT_ENOUGH * nearest) {
      clear();
      addEach(solid);
      addEach(seeThrough);
    }
  }

  public void add(Box box) {
    if (box.isEmpty()) {
      return;
    }
    box.center(center).sub(viewpoint.position());
    box.size(half).mul(0.5);
    double depth = -center.dot(viewpoint.back());
    double reach = reachAlong(viewpoint.back());
    if (depth + reach >= viewpoint.near()
        && isInside(viewpoint.right(), window.left(), 1)
        && isInside(viewpoint.right(), window.right(), -1)
        && isInside(viewpoint.up(), window.bottom(), 1)
        && isInside(viewpoint.up(), window.top(), -1)) {
      include(Math.max(depth - reach, leastVisibleDepth()), depth + reach);
    }
  }

  public void addSphere(Vector3dc middle, double radius) {
    double depth = viewpoint.depthOf(middle);
    include(depth - radius, depth + radius);
  }

  /** Settles the planes, in one slice unless more are allowed. */
  public void finish(boolean mayBeSliced) {
    if (!(farthest > viewpoint.near())) {
      nearest = Math.max(viewpoint.near(), 0) + 1;
      farthest = 2 * nearest;
    }
    if (viewpoint.isOrthographic()) {
      double margin = MARGIN * Math.max(farthest - nearest, viewpoint.halfHeight());
      nearest -= margin;
      farthest += margin;
    } else {
      farthest *= 1 + MARGIN;
      nearest = Math.max(nearest * (1 - MARGIN), nearestWorthDrawing(mayBeSliced));
    }
    double depth = farthest - nearest;
    nearest = Math.max(nearest, viewpoint.near());
    farthest = Math.max(Math.min(farthest, viewpoint.far()), nearest + depth * OVERLAP * OVERLAP);
    slices = 1;
    if (mayBeSliced && !viewpoint.isOrthographic()) {
      double needed = Math.ceil(Math.log(farthest / nearest) / Math.log(WIDEST_SLICE));
      slices = (int) Math.max(1, Math.min(needed, MOST_SLICES));
    }
  }

  public int slices() {
    return slices;
  }

  public double nearest() {
    return nearest;
  }

  public double farthest() {
    return farthest;
  }

  /** Slices count from the eye. */
  public double nearOf(int slice) {
    return slice == 0 ? nearest : nearest * Math.pow(farthest / nearest, (double) slice / slices);
  }

  public double farOf(int slice) {
    return slice == slices - 1 ? farthest : nearOf(slice + 1) * (1 + OVERLAP);
  }

  private double nearestWorthDrawing(boolean mayBeSliced) {
    if (viewpoint.near() > 0) {
      return viewpoint.near();
    }
    double forFocus = viewpoint.focus() * NEAREST_SHARE_OF_FOCUS;
    double forFar = Math.min(farthest, viewpoint.far()) * NEAREST_SHARE_OF_FAR;
    double least = forFar * (mayBeSliced ? NEAREST_SHARE_OF_FAR : NEAREST_SHARE_OF_FOCUS);
    return Math.max(Math.min(forFocus, forFar), least);
  }

  private void clear() {
    nearest = Double.POSITIVE_INFINITY;
    farthest = Double.NEGATIVE_INFINITY;
  }

  private void include(double from, double to) {
    nearest = Math.min(nearest, from);
    farthest = Math.max(farthest, to);
  }

  private void addEach(List<Batch> batches) {
    for (int i = 0; i < batches.size(); i++) {
      add(batches.get(i).bounds());
    }
  }

  /** A floor runs on beneath the eye, but the part that is in view is as far off as it is below. */
  private double leastVisibleDepth() {
    if (viewpoint.isOrthographic()) {
      return Double.NEGATIVE_INFINITY;
    }
    double x = Math.max(Math.abs(center.x) - half.x, 0);
    double y = Math.max(Math.abs(center.y) - half.y, 0);
    double z = Math.max(Math.abs(center.z) - half.z, 0);
    return depthPerDistance * Math.sqrt(x * x + y * y + z * z);
  }

  /** Whether any of the box is on the inner side of the plane through one edge of the window. */
  private boolean isInside(Vector3dc axis, double edge, int inwards) {
    double offset = edge * viewpoint.halfHeight();
    normal.set(axis);
    if (!viewpoint.isOrthographic()) {
      normal.fma(offset, viewpoint.back());
      offset = 0;
    }
    return inwards * (center.dot(normal) - offset) + reachAlong(normal) >= 0;
  }

  private double reachAlong(Vector3dc direction) {
    return Math.abs(direction.x()) * half.x
        + Math.abs(direction.y()) * half.y
        + Math.abs(direction.z()) * half.z;
  }
}

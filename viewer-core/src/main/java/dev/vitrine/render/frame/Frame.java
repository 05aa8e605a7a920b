package dev.vitrine.render.frame;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PassDescriptor.Load;
import dev.vitrine.gpu.Target;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The view being drawn, as a pass sees it. It keeps the picture's target open from one pass to the
 * next, since a tiled GPU pays for each time that it is left.
 */
public final class Frame {
  private final Device device;
  private final Matrix4d viewProjection = new Matrix4d();
  private @Nullable View view;
  private @Nullable FrameTargets targets;
  private @Nullable Openings openings;
  private @Nullable PassDescriptor nextOpening;
  private @Nullable DepthRange range;
  private int slice;
  private boolean open;

  /** The ways in which the picture's target is opened. */
  private record Openings(PassDescriptor first, PassDescriptor nearerSlice, PassDescriptor again) {
    Openings(Target scene) {
      this(
          PassDescriptor.clearing(scene),
          new PassDescriptor(scene, Load.KEEP, Load.CLEAR),
          PassDescriptor.keeping(scene));
    }
  }

  public Frame(Device device) {
    this.device = device;
  }

  public View view() {
    return requireNonNull(view);
  }

  public FrameTargets targets() {
    return requireNonNull(targets);
  }

  /** Of the slice being drawn, from coordinates relative to the scene's origin. */
  public Matrix4dc viewProjection() {
    return viewProjection;
  }

  public boolean isFarthestSlice() {
    return slice == depthRange().slices() - 1;
  }

  public boolean isNearestSlice() {
    return slice == 0;
  }

  /**
   * With {@link #greatestDepth}, what this slice answers for. The outer ones reach past their
   * planes, to all that the eye can see.
   */
  public double leastDepth() {
    return isNearestSlice() ? view().viewpoint().near() : depthRange().nearOf(slice);
  }

  public double greatestDepth() {
    return isFarthestSlice() ? view().viewpoint().far() : depthRange().nearOf(slice + 1);
  }

  /** Of the whole view. */
  public DepthRange depthRange() {
    return requireNonNull(range);
  }

  public void begin(View next, FrameTargets into) {
    view = next;
    if (!into.equals(targets)) {
      targets = into;
      openings = new Openings(into.scene());
    }
  }

  public void beginSlice(DepthRange range, int slice, Vector3dc origin) {
    this.range = range;
    this.slice = slice;
    nextOpening =
        isFarthestSlice() ? requireNonNull(openings).first : requireNonNull(openings).nearerSlice;
    view()
        .viewpoint()
        .viewProjection(
            view().window(), origin, range.nearOf(slice), range.farOf(slice), viewProjection);
  }

  /** Draws go to the picture from now on. */
  public void openScene() {
    if (!open) {
      open = true;
      device.beginPass(requireNonNull(nextOpening));
      nextOpening = requireNonNull(openings).again;
    }
  }

  /** Leaves the picture for a while, to draw elsewhere or to copy it. */
  public void closeScene() {
    close(PassDescriptor.Store.ALL);
  }

  public void endSlice() {
    close(PassDescriptor.Store.COLOR);
  }

  private void close(PassDescriptor.Store kept) {
    if (open) {
      open = false;
      device.endPass(kept);
    }
  }
}

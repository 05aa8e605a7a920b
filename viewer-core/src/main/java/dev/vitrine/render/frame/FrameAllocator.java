package dev.vitrine.render.frame;

import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one viewer supplied with {@link FrameTargets}. Where the device refuses them it asks for
 * fewer samples, then for no floats, then for fewer pixels.
 */
public final class FrameAllocator implements Resource {
  private static final double SMALLEST_SHARE = 1.0 / 16;

  private final Device device;
  private final double trustedShare;
  private @Nullable FrameTargets targets;
  private @Nullable View fittedView;
  private @Nullable FrameNeeds fittedNeeds;
  private @Nullable FrameFormat wanted;
  private boolean floats;

  /** The share is of a view's width and height: the most that the device is asked for. */
  public FrameAllocator(Device device, double trustedShare) {
    this.device = device;
    this.trustedShare = trustedShare;
    this.floats = device.capabilities().canDrawInto(PixelFormat.RGBA16F);
  }

  /** False once a frame has had to do without them. */
  public boolean hasFloats() {
    return floats;
  }

  /** The targets of the last call if they will do. Fails if the device allows none. */
  @SuppressWarnings("ReferenceEquality") // A steady frame brings the very same objects.
  public FrameTargets allocate(View view, FrameNeeds needs, Warnings warnings) {
    if (targets == null || view != fittedView || needs != fittedNeeds) {
      FrameFormat format = FrameFormat.fitting(view, needs, device.capabilities());
      if (targets == null || !(format.equals(wanted) || format.equals(targets.format()))) {
        dispose();
        targets = firstAllowed(format);
        floats &= targets.format().floats() == format.floats();
        if (targets.format().width() < format.width()) {
          warnings.warn(
              ProblemCode.GPU_LIMIT,
              "The GPU cannot hold a picture of this size, so it is drawn with fewer pixels."
                  + " Close other tabs, or make the viewer smaller.");
        }
      }
      wanted = format;
      fittedView = view;
      fittedNeeds = needs;
    }
    return targets;
  }

  @Override
  public void dispose() {
    if (targets != null) {
      targets.dispose();
      targets = null;
    }
  }

  private FrameTargets firstAllowed(FrameFormat format) {
    Capabilities capabilities = device.capabilities();
    for (double share = trustedShare; share >= SMALLEST_SHARE; share /= 2) {
      FrameFormat sized = format.scaled(share);
      FrameTargets allowed = withMostSamples(sized);
      if (allowed == null && format.floats()) {
        allowed =
            withMostSamples(sized.withoutFloats().withSamples(format.samples(), capabilities));
      }
      if (allowed != null) {
        return allowed;
      }
    }
    throw new Failure(
        ProblemCode.GPU_LIMIT,
        "The GPU refused every frame buffer that was asked of it, however small."
            + " Close other tabs, or restart the browser.");
  }

  private @Nullable FrameTargets withMostSamples(FrameFormat format) {
    FrameTargets made = new FrameTargets(device, format);
    if (!made.areRefused()) {
      return made;
    }
    made.dispose();
    return format.samples() == 1
        ? null
        : withMostSamples(format.withSamples(format.samples() - 1, device.capabilities()));
  }
}

package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3dc;

/**
 * Keeps a copy of the picture so far for glass to look through. The copy is renewed when glass lies
 * wholly in front of something drawn since, so glass shows through glass, a few layers deep.
 */
final class TransmissionPass {
  private static final int MOST_COPIES = 3;
  private static final double GAP_IN_RADII = 0.25;

  private final Device device;
  private final ParameterScope frame;
  private int copies;

  /** The depth of the first thing drawn since the last copy. */
  private double farthestUncopied;

  TransmissionPass(Device device, ParameterScope frame) {
    this.device = device;
    this.frame = frame;
  }

  /**
   * Rough glass blurs by how far behind it things are. That is not known, so it is taken as a share
   * of the model's size.
   */
  static double backdropDistance(
      Viewpoint viewpoint, Vector3dc center, double radius, int pixelsHigh) {
    double metresHigh =
        2
            * viewpoint.halfHeight()
            * (viewpoint.isOrthographic() ? 1 : Math.max(viewpoint.depthOf(center), radius));
    return GAP_IN_RADII * radius * pixelsHigh / metresHigh;
  }

  void beginFrame() {
    copies = 0;
  }

  /** To be told of each see-through batch, in order, before it is drawn. */
  void before(Batch batch, FrameTargets targets, Viewpoint viewpoint) {
    if (batch.isGlass()
        && (copies == 0
            || (copies < MOST_COPIES
                && batch.depth + halfDepth(batch.bounds, viewpoint) < farthestUncopied))) {
      FrameTargets.Linear linear = requireNonNull(targets.linear());
      device.resolve(targets.scene(), linear.lightTarget());
      linear.light().generateMipmaps();
      frame.setTexture("Backdrop", linear.light(), Sampler.TRILINEAR_CLAMP);
      device.beginPass(targets.scene());
      copies++;
      farthestUncopied = batch.depth;
    }
  }

  private static double halfDepth(Box box, Viewpoint viewpoint) {
    Vector3dc back = viewpoint.back();
    return (Math.abs(back.x()) * (box.max().x() - box.min().x())
            + Math.abs(back.y()) * (box.max().y() - box.min().y())
            + Math.abs(back.z()) * (box.max().z() - box.min().z()))
        / 2;
  }
}

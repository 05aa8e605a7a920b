package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3dc;

/**
 * Keeps a copy of the picture so far for glass to look through. The copy is renewed when glass lies
 * wholly in front of something drawn since, so glass shows through glass, a few layers deep.
 */
final class Backdrop {
  private static final double GAP_IN_RADII = 0.25;

  private final Device device;
  private final GpuScene scene;
  private final ParameterScope camera;
  private int copiesLeft;

  /** The depth of the first thing drawn since the last copy. */
  private double farthestUncopied;

  Backdrop(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.camera = context.camera();
  }

  /** Starts a round of batches, whose first glass gets a new copy. */
  void allow(int copies) {
    copiesLeft = copies;
    farthestUncopied = Double.POSITIVE_INFINITY;
  }

  /** To be told of each see-through batch, in order, before it is drawn. */
  void before(Batch batch, Frame frame) {
    if (batch.isGlass()
        && copiesLeft > 0
        && batch.depth() + halfDepth(batch.bounds(), frame.view().viewpoint()) < farthestUncopied) {
      FrameTargets.Image copy = frame.targets().resolved();
      frame.closeScene();
      device.resolve(frame.targets().scene(), copy.target());
      copy.texture().generateMipmaps();
      frame.openScene();
      camera.setTexture("Backdrop", copy.texture(), Sampler.TRILINEAR_CLAMP);
      camera.parameters().set("BackdropDistance", distanceInPixels(frame));
      copiesLeft--;
      farthestUncopied = batch.depth();
    }
  }

  /**
   * Rough glass blurs by how far behind it things are. That is not known, so it is taken as a share
   * of the model's size.
   */
  private double distanceInPixels(Frame frame) {
    Viewpoint viewpoint = frame.view().viewpoint();
    double radius = scene.drawList().bounds().radius();
    double depth =
        viewpoint.isOrthographic() ? 1 : Math.max(viewpoint.depthOf(scene.center()), radius);
    double metresHigh = frame.view().window().height() * viewpoint.halfHeight() * depth;
    return GAP_IN_RADII * radius * frame.targets().format().height() / metresHigh;
  }

  private static double halfDepth(Box box, Viewpoint viewpoint) {
    Vector3dc back = viewpoint.back();
    return (Math.abs(back.x()) * (box.max().x() - box.min().x())
            + Math.abs(back.y()) * (box.max().y() - box.min().y())
            + Math.abs(back.z()) * (box.max().z() - box.min().z()))
        / 2;
  }
}

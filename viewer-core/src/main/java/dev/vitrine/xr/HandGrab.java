package dev.vitrine.xr;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * Controllers or hands, from any distance. One holds the model as if on a rod. Two move it, turn it
 * about the vertical and scale it.
 */
final class HandGrab implements Manipulator {
  /** Hands that are nearer than this, in metres, give no steady direction or distance. */
  private static final double LEAST_SPAN = 0.03;

  private final PlacedModel model;

  HandGrab(PlacedModel model) {
    this.model = model;
  }

  @Override
  public void move(List<Pointer> before, List<Pointer> now, Matrix4dc head) {
    if (now.size() == 1) {
      carry(
          now.get(0).pose().mul(before.get(0).pose().invertAffine(new Matrix4d()), new Matrix4d()));
    } else {
      model.position.add(middle(now)).sub(middle(before));
      stretch(span(before), span(now));
    }
  }

  private void carry(Matrix4dc motion) {
    motion.transformPosition(model.position);
    Quaterniond turn = motion.getUnnormalizedRotation(new Quaterniond());
    // A skybox is drawn in the model's space, and a horizon that tilts makes people ill.
    if (model.support == Support.NONE && !model.subject().hasSkybox()) {
      model.rotation.premul(turn).normalize();
    } else {
      model.turn(PlacedModel.yawOf(turn));
    }
  }

  private void stretch(Vector3d before, Vector3d now) {
    if (before.length() > LEAST_SPAN && now.length() > LEAST_SPAN) {
      model.scaleBy(now.length() / before.length());
    }
    if (Math.hypot(before.x, before.z) > LEAST_SPAN && Math.hypot(now.x, now.z) > LEAST_SPAN) {
      model.turn(Math.atan2(now.x, now.z) - Math.atan2(before.x, before.z));
    }
  }

  private static Vector3d middle(List<Pointer> hands) {
    return hands.get(0).position().add(hands.get(1).position()).mul(0.5);
  }

  private static Vector3d span(List<Pointer> hands) {
    return hands.get(1).position().sub(hands.get(0).position());
  }
}
